"""A pocket calculator for formulas as the report prints them. It shares nothing with the product."""
import math
import re

KGF = 9.80665
ZOLL = 0.3138535 / 12
UNITS = {
    "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1, "in": 0.0254, "″": 0.0254, "ft": 0.3048, "′": 0.3048,
    "Linie": ZOLL / 12, "Linien": ZOLL / 12, "Zoll": ZOLL, "Fuß": 12 * ZOLL, "l": 1e-3,
    "Pfund": 0.467711 * KGF,
    "kg": 1, "t": 1e3, "lb": 0.45359237, "N": 1, "kN": 1e3, "kgf": KGF, "kp": KGF, "lbf": 0.45359237 * KGF,
    "Pa": 1, "kPa": 1e3, "MPa": 1e6, "bar": 1e5, "at": 98066.5, "atm": 101325, "psi": 6894.757293,
    "W": 1, "kW": 1e3, "PS": 735.49875, "hp": 745.69987, "Nm": 1, "kgfm": KGF, "kpm": KGF,
    "cfs": 0.3048 ** 3,
    "h": 3600, "kWh": 3.6e6, "km": 1e3,
    "s": 1, "min": 60, "rpm": 1 / 60, "U": 1, "°": math.pi / 180, "rad": 1, "%": 0.01, "π": math.pi,
}
SLACK = 1e-9
FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "asin": math.asin, "acos": math.acos,
    "atan": math.atan, "abs": abs, "min": min, "max": max,
    "floor": lambda value, step=1: step * math.floor(value / step + SLACK),
    "ceil": lambda value, step=1: step * math.ceil(value / step - SLACK),
    "round": lambda value, step=1: step * math.floor(value / step + 0.5 + SLACK),
}
FUNCTIONS |= {"aufrunden": FUNCTIONS["ceil"], "abrunden": FUNCTIONS["floor"], "runden": FUNCTIONS["round"]}
ROOTS = {"√": 1 / 2, "∛": 1 / 3}
POWERS = {"²": 2, "³": 3, "⁴": 4}
TOKEN = re.compile(r"[0-9]+(?:\.[0-9]+)?|[A-Za-zß]+|\S")


class Calculator:
    def __init__(self, text: str) -> None:
        self.tokens = TOKEN.findall(text.replace("-", "−")) + ["", "", ""]

    def take(self, *expected: str) -> str:
        return self.tokens.pop(0) if self.tokens[0] in expected else ""

    def sum(self) -> float:
        value = self.product()
        while sign := self.take("+", "−"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self) -> float:
        value = self.power()
        while sign := self.take("·", "/"):
            value *= self.power() ** (1 if sign == "·" else -1)
        return value

    def power(self) -> float:
        if self.take("−"):
            return -self.power()
        value = self.atom()
        return value ** self.atom() if self.take("^") else value

    def is_unit(self, index: int) -> bool:
        return self.tokens[index] in UNITS and self.tokens[index + 1] != "("

    def unit(self) -> float:
        size = UNITS[self.tokens.pop(0)] ** POWERS.get(self.take(*POWERS), 1)
        # A unit such as kgf/mm² holds together more tightly than a division.
        if self.tokens[0] == "/" and self.is_unit(1) and self.tokens[1] != "π":
            self.take("/")
            size /= self.unit()
        return size

    def arguments(self) -> list[float]:
        values = [self.sum()]
        while self.take(",", ";"):
            values.append(self.sum())
        if not self.take(")"):
            raise ValueError(f"a bracket is missing before {self.tokens}")
        return values

    def atom(self) -> float:
        if self.is_unit(0):
            return self.unit()
        token = self.tokens.pop(0)
        if token in ROOTS:
            return self.atom() ** ROOTS[token]
        if token == "(":
            return self.arguments()[0]
        if self.take("("):
            return FUNCTIONS[token](*self.arguments())
        return float(token) * (self.unit() if self.is_unit(0) else 1)


def evaluate(text: str) -> float:
    """In SI units."""
    calculator = Calculator(text)
    value = calculator.sum()
    if calculator.tokens[0]:
        raise ValueError(f"cannot read {calculator.tokens} in {text}")
    return value
