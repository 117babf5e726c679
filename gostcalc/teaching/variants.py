"""A set of variants of an exercise: a notebook for each student, and the solutions for the teacher."""

from pathlib import Path
from random import Random

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from gostcalc import export
from gostcalc.render.words import say
from gostcalc.sheet import InputError, _
from gostcalc.sheet.text import language
from gostcalc.teaching.task import Task, answers_of, exercise_named, keywords_of, solution_of

MAX_VARIANTS = 200
_KERNEL = {"display_name": "Python 3", "language": "python", "name": "python3"}


def _traits(task: Task) -> set[str]:
    return {repr(task), " ".join(map(str, answers_of(task)))}


def different(name: str, count: int, seed: int) -> dict[int, Task]:
    """Tasks by the number of their variant. They differ in statement and answers, from the lesson's own too."""
    random, tasks = Random(seed), {0: Task(name)}
    seen = _traits(tasks[0])
    for _attempt in range(20 * count):
        task = Task(name, variant := random.randrange(1, 10**9))
        if seen.isdisjoint(traits := _traits(task)):
            tasks[variant] = task
            seen |= traits
        if len(tasks) > count:
            return {variant: task for variant, task in tasks.items() if variant}
    raise InputError("--count", _("only {n} different variants were found", n=len(tasks) - 1))


def _notebook(name: str, heading: str, variant: int, task: Task) -> bytes:
    opening = (
        f'import gostcalc as gc\n\ngc.set_language("{language()}")\ntask = gc.exercise("{name}", variant={variant})'
    )
    blanks = "".join(f'    {keyword}="",\n' for keyword in keywords_of(task))
    how = _(
        "Work it out in cells of your own. Then write each answer with its unit between the quotes, and run the cells."
    )
    cells = [
        new_markdown_cell(f"# {heading}\n\n{task._repr_markdown_()}\n\n{say(how)}", id="statement"),
        new_code_cell(opening, id="task"),
        new_code_cell(f"task.check(\n{blanks})", id="answers"),
    ]
    return (nbformat.writes(new_notebook(cells=cells, metadata={"kernelspec": _KERNEL})) + "\n").encode()


def files_of(name: str, count: int, seed: int) -> dict[Path, bytes]:
    """`students/<name>-<k>.ipynb` and `solutions.pdf`."""
    title = exercise_named(name).title
    files, solutions = {}, [f"# {say(_('{title}: solutions, seed {seed}', title=title, seed=seed))}"]
    for k, (variant, task) in enumerate(different(name, count, seed).items(), 1):
        heading = say(_("Variant {n}", n=k))
        path = Path("students") / f"{name}-{k:0{len(str(count))}}.ipynb"
        files[path] = _notebook(name, f"{say(title)}. {heading}", variant, task)
        solutions += [f"## {heading}", solution_of(task)]
    return files | {Path("solutions.pdf"): export.convert("\n\n".join(solutions), "pdf", frame=False)}
