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
    readonly patches?: readonly { readonly type: "unofficial"; readonly diff: { readonly url: string } }[];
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
  };
  readonly components: readonly SbomComponent[];
  readonly dependencies: readonly { readonly ref: string; readonly dependsOn: readonly string[] }[];
}

/** Our own properties, without those that have no value. */
export function propertiesOf(values: Readonly<Record<string, string | false | undefined>>): Property[] {
  return Object.entries(values).flatMap(([name, value]) => (value ? [{ name: `bb-fetch2:${name}`, value }] : []));
}

/** Leaves out each member that is undefined, an empty text or an empty list. */
export function pruned<Value extends object>(value: Value): Value {
  const isEmpty = (member: unknown): boolean =>
    member === undefined || member === "" || (Array.isArray(member) && member.length === 0);
  return Object.fromEntries(Object.entries(value).filter(([, member]) => !isEmpty(member))) as Value;
}
