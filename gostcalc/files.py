"""Reading and writing users' files: any usual encoding in, and nothing lost on the way out."""

import codecs
import os
import shutil
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path

from gostcalc.sheet import InputError, _


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file, refused at once if it is larger than `limit` bytes."""
    try:
        with path.open("rb") as file:
            content = b"" if (size := path.stat().st_size) > limit else file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(str(path), _("there is no such file")) from None
    except OSError as error:
        raise InputError(str(path), _("cannot be read: {cause}", cause=error.strerror)) from None
    if max(size, len(content)) > limit:
        raise InputError(str(path), _("the file is larger than the limit of {limit} KiB", limit=limit // 1024))
    return content


def encoding_of(content: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1251."""
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    head = content[:4096]
    if b"\0" in head:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8-sig" if content.startswith(codecs.BOM_UTF8) else "cp1251"
    return "utf-8-sig"


def read_text(path: Path, limit: int) -> str:
    """The text of a file, with its line ends made `\\n`."""
    content = read_bytes(path, limit)
    try:
        text = content.decode(encoding_of(content))
    except UnicodeDecodeError:
        raise InputError(str(path), _("this is not text in UTF-8, UTF-16 or Windows-1251")) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def write_atomically(path: Path, content: bytes) -> None:
    """Replace a file all at once, so that a failure leaves the previous one as it was."""
    target = path.resolve()  # through a link, not over it
    temporary = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        raise InputError(str(path), _("cannot be written: {cause}", cause=error.strerror)) from None
    finally:
        if temporary.exists():
            temporary.unlink()


def refuse_existing(paths: Iterable[Path]) -> None:
    for path in paths:
        if os.path.lexists(path):
            raise InputError(str(path), _("already exists; nothing was overwritten"))


def create_all(contents: Mapping[Path, bytes]) -> list[Path]:
    """Write new files, and their folders. If one of them exists, none is written."""
    refuse_existing(contents)
    for path, content in contents.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(str(path.parent), _("cannot be written: {cause}", cause=error.strerror)) from None
        write_atomically(path, content)
    return list(contents)


def copy_new(sources: Iterable[Path], directory: Path) -> list[Path]:
    return create_all({directory / source.name: source.read_bytes() for source in sources})


def bundled(folder: str) -> Path:
    """`templates` or `notebooks/lessons`: inside an installed wheel, or beside the package in a checkout."""
    package = Path(__file__).parent
    installed = package / "bundled" / folder
    return installed if installed.is_dir() else package.parent / folder
