// The part of CycloneDX 1.6 that is written. The format is at https://cyclonedx.org/docs/1.6/json/.

export interface Hash {
  readonly alg: string;
  readonly content: string;
}

export interface Property {
  readonly name: string;
  readonly value: string;
}

export interface ExternalReference {
  readonly type: "website" | "source-distribution" | "vcs";
  readonly url: string;
  readonly hashes?: readonly Hash[];
}

export interface PedigreePatch {
  readonly type: "unofficial" | "backport";
  readonly diff: { readonly url: string };
  readonly resolves?: readonly { readonly type: "security"; readonly id: string }[];
}

/** What the layers say about one vulnerability, in all recipes that say the same. */
export interface Vulnerability {
  readonly id: string;
  readonly source?: { readonly name: string; readonly url: string };
  readonly analysis: {
    readonly state:
      "resolved" | "resolved_with_pedigree" | "not_affected" | "false_positive" | "exploitable" | "in_triage";
    readonly justification?: string;
    readonly response?: readonly string[];
    readonly detail?: string;
  };
  readonly affects: readonly { readonly ref: string }[];
  readonly properties?: readonly Property[];
}

/** A recipe, or within one, a source. */
export interface SbomComponent {
  readonly type: "application" | "file" | "firmware" | "library";
  readonly "bom-ref"?: string;
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  /** `excluded` marks a tool that runs on the build host. */
  readonly scope?: "required" | "excluded";
  readonly hashes?: readonly Hash[];
  readonly licenses?: readonly ({ readonly expression: string } | { readonly license: { readonly name: string } })[];
  readonly cpe?: string;
  readonly purl?: string;
  readonly pedigree?: {
    readonly commits?: readonly { readonly uid: string }[];
    readonly patches?: readonly PedigreePatch[];
  };
  readonly externalReferences?: readonly ExternalReference[];
  readonly evidence?: { readonly identity: readonly { readonly field: "cpe"; readonly concludedValue: string }[] };
  readonly properties?: readonly Property[];
  readonly components?: readonly SbomComponent[];
}

/** A CycloneDX 1.6 document, ready for `JSON.stringify`. */
export interface Sbom {
  readonly bomFormat: "CycloneDX";
  readonly specVersion: "1.6";
  readonly serialNumber: string;
  readonly version: number;
  readonly metadata: {
    readonly timestamp: string;
    readonly lifecycles: readonly { readonly phase: "pre-build" }[];
    readonly tools: { readonly components: readonly SbomComponent[] };
    readonly component: SbomComponent;
    readonly supplier?: { readonly name: string };
    readonly properties?: readonly Property[];
  };
  readonly components: readonly SbomComponent[];
  readonly dependencies: readonly { readonly ref: string; readonly dependsOn: readonly string[] }[];
  readonly vulnerabilities?: readonly Vulnerability[];
}
