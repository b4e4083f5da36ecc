"""Writing files whole or not at all, and never over a user's changes."""

from __future__ import annotations

import contextlib
import hashlib
import io
import itertools
import json
import os
import sys
import zipfile
from collections.abc import Callable
from pathlib import Path

from steelnb.errors import InputError

_STAMP = b"Written by steelnb"


def write_whole(path: Path, content: bytes) -> None:
    """Replace `path` in one step, so that a failure leaves whatever was there before."""
    draft = _draft_in(path.parent)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise _refusal(path, error) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def require_writable(path: Path) -> None:
    """Check that `path` can be written before doing work that would be lost, and leave nothing behind."""
    try:
        folder = next(parent for parent in path.absolute().parents if parent.exists())
        if not folder.is_dir():
            raise InputError(f"Cannot write {path}: {folder} is a file, and not a folder.")
        if path.is_dir():
            raise InputError(f"Cannot write {path}: it is a folder.")
        if path.exists():
            if not path.stat().st_mode & 0o222:
                raise InputError(f"Cannot write {path}: it is read-only.")
            path.open("r+b").close()  # on Windows this fails while Excel, Word or a PDF reader has it open
        (draft := _draft_in(folder)).touch(exist_ok=False)
        draft.unlink()
    except OSError as error:
        raise _refusal(path, error) from None


def _draft_in(folder: Path) -> Path:
    return folder / f".{os.urandom(16).hex()}.tmp"


def _refusal(path: Path, error: OSError) -> InputError:
    """The error for a failed write. Only Windows locks an open file, and it reports that as a denied permission."""
    is_about_the_file = str(path) in map(str, (error.filename, error.filename2))
    is_locked = sys.platform == "win32" and isinstance(error, PermissionError) and is_about_the_file
    cause = "it is open in another program. Close it there, and try again" if is_locked else error.strerror or error
    return InputError(f"Cannot write {path}: {cause}.")


def write_new(path: Path, content: bytes) -> None:
    """Write a new file, and refuse to replace one that exists."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.open("xb").close()
    except FileExistsError:
        raise InputError(f"{path} exists, and is left as it is. Choose another name.") from None
    except OSError as error:
        raise _refusal(path, error) from None
    try:
        write_whole(path, content)
    except BaseException:
        path.unlink()
        raise


def write_product(
    path: Path, content: bytes, is_untouched: Callable[[bytes], bool], warn: Callable[[str], None]
) -> None:
    """Replace an earlier run's output. Anything else under that name is first copied aside."""
    if path.is_file() and (earlier := path.read_bytes()) and earlier != content and not is_untouched(earlier):
        warn(f"{path} was not as steelnb left it, so it is kept as {_keep_and_write(path, content).name}")
    else:
        write_whole(path, content)


def stamped(archive: bytes) -> bytes:
    """An Office file with a mark that any program drops when it saves the file again."""
    with zipfile.ZipFile(buffer := io.BytesIO(archive), "a") as opened:
        opened.comment = _STAMP
    return buffer.getvalue()


def is_stamped(content: bytes) -> bool:
    return content.endswith(_STAMP)


def _keep_and_write(path: Path, content: bytes) -> Path:
    names = (path.with_stem(f"{path.stem}.kept-{number}") for number in itertools.count(1))
    write_whole(kept := next(name for name in names if not name.exists()), path.read_bytes())
    try:
        write_whole(path, content)
    except InputError:  # the file is still there, so its copy would only be clutter
        kept.unlink()
        raise
    return kept


class Manifest:
    """The hashes of the files that a command wrote, by which its next run tells them from the user's work."""

    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            self._hashes = dict(json.loads(path.read_bytes()))
        except (OSError, ValueError, TypeError):
            self._hashes = {}  # then every file that differs counts as changed

    def is_changed(self, path: Path, new_content: bytes) -> bool:
        """Whether writing there would lose something of the user's."""
        return path.exists() and _hash(path.read_bytes()) not in (self._hashes.get(self._key(path)), _hash(new_content))

    def write(self, path: Path, content: bytes) -> bool:
        """Write a file and record its hash. The result is False if the file already held this content."""
        is_new = not path.exists() or path.read_bytes() != content
        if is_new:
            write_whole(path, content)
        self._hashes[self._key(path)] = _hash(content)
        return is_new

    def write_keeping_changes(self, path: Path, content: bytes) -> Path | None:
        """Write a file. If the user has changed it, it is first copied to the name that is returned."""
        kept = _keep_and_write(path, content) if self.is_changed(path, content) else None
        self.write(path, content)
        return kept

    def save(self) -> None:
        write_whole(self._path, json.dumps(self._hashes, indent=1, sort_keys=True).encode())

    def _key(self, path: Path) -> str:
        return Path(os.path.relpath(path, self._path.parent)).as_posix()


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
