import { Tuple } from "./containers";
import { OBJECT, type PyClass, Raised, type Value } from "./core";
import { builtInType, Instance } from "./types";
import { Unknown } from "./unknown";

const CHILDREN: Readonly<Record<string, string>> = {
  BaseException: "Exception SystemExit KeyboardInterrupt GeneratorExit",
  Exception: `ArithmeticError AssertionError AttributeError EOFError ImportError LookupError NameError OSError
    RuntimeError StopIteration SyntaxError TypeError ValueError Warning`,
  ArithmeticError: "OverflowError ZeroDivisionError",
  ImportError: "ModuleNotFoundError",
  LookupError: "IndexError KeyError",
  NameError: "UnboundLocalError",
  OSError: "FileExistsError FileNotFoundError IsADirectoryError NotADirectoryError PermissionError",
  RuntimeError: "NotImplementedError RecursionError",
  ValueError: "UnicodeError",
  UnicodeError: "UnicodeDecodeError UnicodeEncodeError",
  Warning: "DeprecationWarning UserWarning",
};

function family(type: PyClass): [string, PyClass][] {
  const children = CHILDREN[type.name]?.split(/\s+/) ?? [];
  return [[type.name, type], ...children.flatMap((name) => family(builtInType(name, type)))];
}

export const BASE_EXCEPTION = builtInType("BaseException", OBJECT);
BASE_EXCEPTION.construct = (type, args) => new Instance(type, { args: new Tuple([...args]) });

export const EXCEPTIONS: ReadonlyMap<string, PyClass> = new Map(family(BASE_EXCEPTION));

export function builtInException(name: string): PyClass {
  return EXCEPTIONS.get(name) ?? BASE_EXCEPTION;
}

/** An exception to throw. */
export function raised(type: string | PyClass, ...args: Value[]): Raised {
  const error = new Raised(
    new Instance(typeof type === "string" ? builtInException(type) : type, { args: new Tuple(args) }),
  );
  error.isMisuse = typeof type === "string" && /^(Attribute|Index|Key|Type|Value)Error$/.test(type);
  return error;
}

/** An error whose message in Python we do not repeat word for word, so a program may catch it but not read it. */
export function failure(type: string | PyClass, description: string): Raised {
  const error = raised(type, Unknown.because("the text of this error is not evaluated"));
  error.message = description;
  return error;
}

export function isRaised(thrown: unknown, type: string): boolean {
  return thrown instanceof Raised && thrown.exception.type.mro.includes(builtInException(type));
}
