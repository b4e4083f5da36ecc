"""Changing the inputs of a call, which is given as source, one at a time."""

import ast
import copy
import inspect
import re

import steelnb as sn

_NUMBER = re.compile(r"(?<![\d.])\d[\d,]*\.?\d*(?:e-?\d+)?")
_FRACTION = re.compile(r"(?:(\d+)-)?(\d+)/(2|4|8|16|32)\b")
_UNITS = "in ft in^2 ft^2 in^4 kip lb kip*ft kip*in klf plf kip/in ksi psi psf pcf deg"
_STEELS = ["A572 Gr. 42", "A500 Gr. B", "F1554 Gr. 55"]
_NAMES = {name: getattr(sn, name) for name in sn.__all__}


def run(tree, **names):
    return eval(compile(ast.fix_missing_locations(ast.Expression(tree)), "<call>", "eval"), _NAMES | names)


class _Signed(ast.NodeTransformer):
    def visit_UnaryOp(self, node):
        return ast.Constant(ast.literal_eval(node))


def parsed(source):
    return _Signed().visit(ast.parse(source, mode="eval").body)


def outcome(result):
    """The number that a checker would look for. None for what is only a part of some other call."""
    if hasattr(result, "shape") and hasattr(result, "check") and not callable(result.check):
        return outcome(result.check)
    if isinstance(result, sn.Strength):
        return result.nominal.m
    found = getattr(result, "ratio", getattr(result, "value", None))
    return getattr(found, "m", found)


def arguments_of(function):
    """Each with its default. An argument's older name is the same argument, and is left out."""
    older, parameters = getattr(function, "_newer", {}), inspect.signature(function).parameters.values()
    return {
        item.name: item.default for item in parameters if item.kind is not item.VAR_KEYWORD and item.name not in older
    }


def left_out(call):
    """The arguments that a call does not give, with their defaults."""
    if not isinstance(call.func, ast.Name):  # a method
        return {}
    arguments, given = list(arguments_of(_NAMES[call.func.id]).items()), {keyword.arg for keyword in call.keywords}
    return {name: default for name, default in arguments[len(call.args) :] if name not in given}


def with_keyword(call, name, value):
    return ast.Call(call.func, call.args, [*call.keywords, ast.keyword(name, ast.Constant(value))])


def changes(tree, others):
    """For each literal in the call and each default of it: its name, and the call with each of the `others` for it."""
    for index, node in enumerate(ast.walk(tree)):
        if isinstance(node, ast.Constant):
            name = next((item.arg for item in ast.walk(tree) if getattr(item, "value", None) is node), repr(node.value))
            trials = []
            for value in others(node.value):
                list(ast.walk(changed := copy.deepcopy(tree)))[index].value = value
                trials.append((value, changed))
            yield name if isinstance(name, str) else repr(node.value), trials
    for name, default in left_out(tree).items():
        yield name, [(value, with_keyword(tree, name, value)) for value in others(default)]


def nudged(value):
    """Odd sizes a little to each side, which no other number on a page is likely to equal."""
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int):
        return [value + 1, value - 1] if value else []
    if isinstance(value, float):
        return [float(f"{value * factor:.3g}") for factor in (0.9437, 1.0563) if value]
    try:
        size = sn.q(str(value)) if isinstance(value, str) and re.match(r"-?[\d.]", value) else None
    except sn.InputError:
        return []
    return [] if size is None else [f"{(size.m or 3) * factor:.3g} {size.units}" for factor in (0.9437, 1.0563)]


def is_on_page(value, page):
    sizes = [value, 100 * value]  # a share may be printed in percent
    if isinstance(value, str):
        size = sn.q(value)
        sizes = [size.m_as(unit) for unit in _UNITS.split() if size.is_compatible_with(unit)]
    printed = {float(number.replace(",", "")) for number in _NUMBER.findall(page)}
    printed |= {int(whole or 0) + int(top) / int(bottom) for whole, top, bottom in _FRACTION.findall(page)}
    return any(abs(number - abs(size)) <= 3e-5 * abs(size) for size in sizes for number in printed)


def wording(page):
    return " ".join(_NUMBER.sub("", page).split())


def other_choices(tree):
    """For each argument that is a choice: the others, as its refusal of nonsense lists them."""
    for name, ((_, changed),) in changes(tree, lambda value: ["junk"]):
        try:
            run(changed)
        except sn.InputError as error:
            listed = re.search(r"must be one of (.*), not 'junk'", str(error))
            choices = re.findall(r'"(.*?)"', listed[1]) if listed else _STEELS * ("name one grade" in str(error))
            for choice in choices:
                trial = copy.deepcopy(changed)
                next(node for node in ast.walk(trial) if getattr(node, "value", None) == "junk").value = choice
                yield name, [(Choice(choice), trial)]


class Choice(str):
    pass


def is_stated(value, after, words_before):
    """A choice shows in the words. A grade or an edition, whose words are digits, must be there itself."""
    if isinstance(value, Choice) and re.search(r"\d\d|#\d", value):
        return value in str(after)
    if isinstance(value, bool | Choice):
        return wording(str(after)) != words_before
    return is_on_page(value, str(after.render(figures=6)))


def missing_from_the_page(source):
    """The inputs that move the outcome and are not printed."""
    before = run(tree := parsed(source))
    if not outcome(before):
        return []
    missing, words = [], wording(str(before))
    for name, trials in (*changes(tree, nudged), *other_choices(tree)):
        for value, changed in trials:
            try:
                after = run(changed)
            except sn.InputError:
                continue
            has_moved = abs((outcome(after) or 0) - outcome(before)) > 1e-9 * abs(outcome(before))
            if has_moved and not is_stated(value, after, words):
                missing.append(f"{name} = {value}")
            if has_moved:
                break
    return missing


def accepting_junk(source):
    """The arguments for which nonsense is accepted, or gives anything but an InputError."""
    found = []
    for name, ((_, changed),) in changes(parsed(source), lambda value: ["junk"]):
        try:
            run(changed)
        except sn.InputError:
            continue
        except Exception as error:
            name += f" ({type(error).__name__})"
        found.append(name)
    return found


def pages_before_and_after_its_lists_are_emptied(source):
    given = []

    class Kept(ast.NodeTransformer):
        def visit_List(self, node):
            return ast.Call(ast.Name("keep", ast.Load()), [self.generic_visit(node)], [])

        visit_Dict = visit_List

    result = run(Kept().visit(parsed(source)), keep=lambda value: given.append(value) or value)
    for value in given:
        value.clear()
    return tuple(re.sub(r" at 0x\w+", "", str(found)) for found in (run(parsed(source)), result))


def page_in(source, edition):
    """The page of a call under an edition, or the kind of its refusal."""
    try:
        return re.sub(r" at 0x\w+", "", str(run(with_keyword(parsed(source), "edition", edition))))
    except sn.InputError as error:
        return type(error).__name__
