// CPE 2.3 names, in the formatted string binding of NISTIR 7695.

/**
 * A name for each entry of `CVE_PRODUCT`, which is `product` or `vendor:product`. A recipe does not say whether it is an
 * application or an operating system, so that part matches both.
 */
export function cpesOf(products: string, version: string): string[] {
  const release = attributeOf(version.replace(/\+git[^]*/, ""));
  const names = (products.match(/\S+/g) ?? []).map((entry) => {
    const [, vendor = "", product = ""] = /^(?:((?:\\.|[^\\:])*):)?(.*)$/.exec(entry) ?? [];
    // The classes match the vendor with SQL's LIKE.
    return `cpe:2.3:*:${attributeOf(vendor.replace(/^%$/, ""))}:${attributeOf(product)}:${release}:*:*:*:*:*:*:*`;
  });
  return [...new Set(names)];
}

/** Recipes write a name plainly or as the database has it, which is escaped already. Only printable ASCII is allowed. */
function attributeOf(text: string): string {
  if (text === "" || text === "*") return "*";
  const plain = text.replace(/\\([^\w\s])/g, "$1").replace(/[^!-~]/gu, "_");
  return plain.toLowerCase().replace(/[^\w.-]/g, "\\$&");
}
