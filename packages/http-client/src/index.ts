export { createDownloadClient, createHttpClient } from "./client";
export type { ClientContext, DownloadTarget } from "./context";
export type { HttpClient, HttpDownloadClient, HttpOptions, HttpReply } from "./types";
export { watchStream } from "./watch-stream";
