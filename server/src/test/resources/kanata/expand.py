"""Expands the templates of a main file in each of some folders, by Kanata's rules.

Beside each folder it leaves the expanded forms for each platform, and the text of the layers.
"""
import re
import sys
from pathlib import Path

TOKEN = re.compile(r';;[^\n]*|#\|.*?\|#|r#".*?"#|"[^"\n]*"|[()]|[^\s()"]+', re.S)
CALLS = ("t!", "template-expand")


def read(path):
    stack = [[]]
    for token in TOKEN.findall(path.read_text()):
        if token == "(":
            stack.append([])
        elif token == ")":
            stack[-2].append(stack.pop())
        elif not token.startswith((";;", "#|")):
            stack[-1].append(token)
    (forms,) = stack
    return forms


def head(item):
    return item[0] if isinstance(item, list) and item else None


def atoms(item):
    return [item] if isinstance(item, str) else [atom for part in item for atom in atoms(part)]


def fill(items, arguments):
    return [arguments.get(it, it) if isinstance(it, str) else fill(it, arguments) for it in items]


def join(item):
    if head(item) == "concat":
        return "".join(atom.strip('"') for atom in atoms(item[1:]))
    return item if isinstance(item, str) else [join(part) for part in item]


def choose(items):
    for item in items:
        if head(item) == "if-equal":
            yield from choose(item[3:] if item[1] == item[2] else [])
        else:
            yield item if isinstance(item, str) else list(choose(item))


def expand(items, templates):
    for item in items:
        if head(item) in CALLS:
            parameters, body = templates[item[1]]
            arguments = dict(zip(["$" + name for name in parameters], item[2:], strict=True))
            yield from expand(choose(join(part) for part in fill(body, arguments)), templates)
        else:
            yield item if isinstance(item, str) else list(expand(item, templates))


def configuration(main, platform):
    """Files are included first, then forms are chosen by platform, and then templates expand."""
    forms = []
    for form in read(main):
        forms += read(main.with_name(form[1])) if head(form) == "include" else [form]
    forms = [form for form in forms if head(form) != "platform" or platform in form[1]]
    forms = [form[2] if head(form) in ("platform", "environment") else form for form in forms]
    templates = {}
    for _, name, parameters, *body in (form for form in forms if head(form) == "deftemplate"):
        words = atoms(body)
        called = [after for word, after in zip(words, words[1:]) if word in CALLS]
        assert name not in templates, f"{name} is defined twice"
        assert all(it in templates for it in called), f"{name} calls a later template"
        templates[name] = parameters, body
    for form in expand([form for form in forms if head(form) != "deftemplate"], templates):
        assert isinstance(form, list), f"{form} is no form"
        assert head(form) not in ("platform", "environment", "include", "deftemplate"), form
        yield form


def describe(main):
    forms = [str(form) for system in ("linux", "win") for form in configuration(main, system)]
    return "\n".join(forms + re.findall(r"^\(def(?:src|layer)\b.*?^\)", main.read_text(), re.S | re.M))


for folder in sys.argv[2:]:
    try:
        out, err = describe(Path(folder, sys.argv[1])), ""
    except Exception as fault:
        out, err = "", repr(fault)
    Path(folder + ".out").write_text(out)
    Path(folder + ".err").write_text(err)
    print(1 if err else 0)
