"""The kinds of answer that a problem asks for. These know an answer's form, not its value."""

import inspect
import re
from dataclasses import KW_ONLY, dataclass
from typing import Any

from ..support.errors import InputError
from .blanks import only_returns
from .judging import as_letter, as_number, as_result


@dataclass(frozen=True)
class Answer:
    _: KW_ONLY
    points: float

    def wanted(self) -> str:
        raise NotImplementedError

    def read(self, value: Any) -> Any:
        """The answer in its plain form. One of the wrong form raises an InputError."""
        raise NotImplementedError

    def blank(self, name: str) -> str:
        """The code that a student starts from."""
        return f"{name} = ...  # {self.wanted()}"


@dataclass(frozen=True)
class Amount(Answer):
    """A number in `unit`, a pint quantity, or text such as "3.2 kPa"."""

    unit: str = ""

    def __post_init__(self) -> None:
        if re.fullmatch(r"(?i)°F|deg[CF]|celsius|fahrenheit", self.unit):
            raise InputError(f"A temperature must be asked for in °C or K, and not in {self.unit}.")

    def wanted(self) -> str:
        return f"a number, in {self.unit}" if self.unit else "a number"

    def read(self, value: Any) -> float:
        return as_number("It", value, self.unit)


@dataclass(frozen=True)
class Letter(Answer):
    letters: str = "abcd"

    def wanted(self) -> str:
        return "a letter, in quotation marks"

    def read(self, value: Any) -> str:
        return as_letter(value, list(self.letters))


@dataclass(frozen=True)
class Formula(Answer):
    """A function of these arguments, in SI units. It is marked on inputs that are kept secret."""

    arguments: str
    unit: str = ""

    def wanted(self) -> str:
        return f"a function of {self.arguments}" + f", which gives {self.unit}" * bool(self.unit)

    def read(self, value: Any) -> Any:
        """The function. If it has the right arguments in another order, they are given by name."""
        names, own = [name.strip() for name in self.arguments.split(",")], []
        try:
            inspect.signature(value).bind(*names)
            own = list(inspect.signature(value).parameters)
        except ValueError:  # a compiled function may not say what its arguments are
            pass
        except TypeError:
            raise InputError(
                f"It must be a function, with the arguments {self.arguments}."
            ) from None
        if only_returns(value, None):
            raise InputError("It returns nothing. End it with `return`, and not with `print`.")
        if own != names and sorted(own) == sorted(names):
            return lambda *case: value(**dict(zip(names, case, strict=True)))
        return value

    def read_result(self, result: Any) -> float:
        return as_result(result, self.unit)

    def blank(self, name: str) -> str:
        return f"def {name}({self.arguments}):\n    return ..." + f"  # in {self.unit}" * bool(
            self.unit
        )


@dataclass(frozen=True)
class Line(Answer):
    """One line of text, such as the statement of a design, which the key itself judges."""

    def wanted(self) -> str:
        return "one line of text, in quotation marks"

    def read(self, value: Any) -> str:
        if not isinstance(value, str):
            raise InputError("It must be text, between quotation marks.")
        return " ".join(value.split())


@dataclass(frozen=True)
class Words(Answer):
    """A short explanation, which the instructor marks."""

    def wanted(self) -> str:
        return "a few sentences"

    def read(self, value: Any) -> str:
        if not isinstance(value, str):
            raise InputError("It must be text, between quotation marks.")
        return value.strip()

    def blank(self, name: str) -> str:
        return f'{name} = r"""\n...\n"""'
