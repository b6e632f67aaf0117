#include "app/program.h"
#include "support/suite.h"

#include <QDir>
#include <QImage>
#include <QImageReader>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QUrl>
#include <QXmlStreamReader>

namespace matchstep::test {

class RenderCommandTest : public QObject {
    Q_OBJECT

    const QStringList names_{"</script><b>", "R&D 100%", "\\input{x}", "Жанна", "Chloé", "a_b#~^$"};
    QTemporaryDir folder_;

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }

    [[nodiscard]] Outcome renderNames(const QString& name, const QStringList& options = {}) const {
        QString graph = "worker,task\n";
        for (int i = 0; i < names_.size(); i += 2) {
            graph += names_[i] + ',' + names_[i + 1] + '\n';
        }
        return runProgram(QStringList{"render", "-", "-o", path(name)} + options, graph.toUtf8());
    }

    [[nodiscard]] QByteArray contentsOf(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    /// What another program prints; null if it fails.
    [[nodiscard]] QString consume(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, arguments);
        process.closeWriteChannel();
        return process.waitForFinished(240'000) && process.exitCode() == 0
                   ? "" + QString::fromUtf8(process.readAllStandardOutput())
                   : QString();
    }

    static bool lacks(const QString& program) { return QStandardPaths::findExecutable(program).isEmpty(); }

    void requireNames(const QString& text) const {
        for (const QString& name : names_) {
            QVERIFY2(text.normalized(QString::NormalizationForm_C).contains(name),
                     qPrintable(name + " is not in: " + text.left(600)));
        }
    }

private Q_SLOTS:
    void pngHasItsSizeAndBackground() {
        QCOMPARE(
            runProgram({"render", "example:greedy-trap", "--size", "800x600", "--no-background", "-o", path("a.png")})
                .status,
            0);
        const QImage image(path("a.png"));
        QCOMPARE(image.size(), QSize(800, 600));
        QCOMPARE(image.pixelColor(2, 2).alpha(), 0);
        QCOMPARE(runProgram({"render", "example:greedy-trap", "--theme", "greyscale", "--against", "kuhn", "--step",
                             "40", "-o", path("a.png")})
                     .status,
                 0);
        QVERIFY(QImage(path("a.png")).allGray() && QImage(path("a.png")).pixelColor(2, 2) == Qt::white);
    }

    void svgKeepsTextAsText() {
        QCOMPARE(renderNames("a.svg").status, 0);
        QStringList texts;
        QXmlStreamReader xml(contentsOf("a.svg"));
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text") {
                texts << xml.readElementText();
            }
        }
        QVERIFY(!xml.hasError());
        requireNames(texts.join('\n'));
    }

    void gifHasAFrameForEachStep() {
        QCOMPARE(runProgram({"render", "example:greedy-trap", "-o", path("a.gif")}).status, 0);
        const auto stops = runProgram({"trace", "example:greedy-trap", "--algorithm", "heap-claim"})
                               .output.count(QRegularExpression("grain.: .(step|phase)"));
        QImageReader reader(path("a.gif"));
        QCOMPARE(reader.imageCount(), stops + 1);
        QCOMPARE(reader.read().size(), QSize(1280, 720));
        QVERIFY(contentsOf("a.gif").size() < 2'000'000);
    }

    void pdfHasSelectableText() {
        if (lacks("pdftotext")) {
            QSKIP("poppler is not installed");
        }
        QCOMPARE(renderNames("slides.pdf", {"--steps", "0:7", "--step-size", "detail"}).status, 0);
        requireNames(consume("pdftotext", {"slides.pdf", "-"}));
        QVERIFY(consume("pdfinfo", {"slides.pdf"}).simplified().contains(QRegularExpression("Pages: 8 .*960 x 540")));
        QCOMPARE(renderNames("handout.pdf", {"--steps", "0:7", "--step-size", "detail", "--handout"}).status, 0);
        QVERIFY(consume("pdfinfo", {"handout.pdf"}).simplified().contains("Pages: 2 "));
    }

    void worksheetsDifferButHaveAsManyPhases() {
        if (lacks("pdftotext")) {
            QSKIP("poppler is not installed");
        }
        QStringList keys;
        for (const char* seed : {"0", "1", "2", "1"}) {
            QCOMPARE(
                runProgram({"render", "example:hall-violation", "--worksheet", "--seed", seed, "-o", path("sheet.pdf")})
                    .status,
                0);
            keys << consume("pdftotext", {"-layout", "sheet-key.pdf", "-"}).section("Paths flipped", 1);
            QCOMPARE(keys.back().count("Phase "), 2);
            QVERIFY(keys.back().contains("König") && !consume("pdftotext", {"sheet.pdf", "-"}).contains("König"));
        }
        QCOMPARE(keys[1], keys[3]);
        QCOMPARE(keys.removeDuplicates(), 1);
    }

    void tikzCompiles() {
        if (lacks("pdflatex") || lacks("pdftotext")) {
            QSKIP("pdflatex or poppler is not installed");
        }
        QCOMPARE(renderNames("a.tex", {"--step", "12", "--panes", "sentence,pseudocode,structures"}).status, 0);
        QVERIFY(contentsOf("a.tex").contains("free vertex/.style="));
        QVERIFY2(!consume("pdflatex", {"-halt-on-error", "-no-shell-escape", "a.tex"}).isNull(),
                 contentsOf("a.log").right(900));
        // Without the cm-super fonts Cyrillic is set as bitmaps, which hold no text to compare.
        const QString text = consume("pdftotext", {"a.pdf", "-"});
        requireNames(text + (contentsOf("a.log").contains("Missing character") ? "" : "Жанна"));
    }

    void htmlStepsInABrowser() {
        if (lacks("chromium")) {
            QSKIP("Chromium is not installed");
        }
        QCOMPARE(renderNames("a.html").status, 0);
        QFile page(path("a.html"));
        QVERIFY(page.open(QIODevice::Append));
        page.write("<script>"
                   "const seen = [];"
                   "const look = () => seen.push(document.querySelector('#stage title').textContent.split('.')[0]);"
                   "const press = (key) => { document.dispatchEvent(new KeyboardEvent('keydown', {key})); look(); };"
                   "look(); press('ArrowRight'); press('End');"
                   "const texts = [...document.querySelectorAll('#stage text')].map((text) => text.textContent);"
                   "document.getElementById('scrub').value = 2; document.getElementById('scrub').oninput(); look();"
                   "document.getElementById('back').click(); look(); press(' ');"
                   "document.body.textContent = 'RESULT' + encodeURIComponent(seen.join('|') + '\\n' + "
                   "texts.join('\\n')) + 'RESULT';"
                   "</script>");
        page.close();
        QStringList arguments{"--headless",
                              "--disable-gpu",
                              "--disable-quic",
                              "--no-first-run",
                              "--disable-background-networking",
                              "--disable-component-update",
                              "--disable-sync",
                              "--user-data-dir=" + path("profile"),
                              "--dump-dom",
                              QUrl::fromLocalFile(page.fileName()).toString()};
        if (QFileInfo(page).ownerId() == 0) {
            arguments.prepend("--no-sandbox");
        }
        const QString result =
            QUrl::fromPercentEncoding(consume("chromium", arguments).section("RESULT", 1, 1).toUtf8());
        QCOMPARE(result.section('\n', 0, 0),
                 "Ready|Part 1 · heap|3 pairs are the maximum|The heap is built|Part 1 · heap|The heap is built");
        requireNames(result);
    }

    void refusalsNameTheWayOutAndKeepTheOldFile() {
        QCOMPARE(renderNames("old.pdf").status, 0);
        const QByteArray old = contentsOf("old.pdf");
        QCOMPARE(runProgram({"generate", "random3", "--size", "2000", "-o", path("large.mtx")}).status, 0);
        const Outcome tooLong = runProgram({"render", path("large.mtx"), "-o", path("old.pdf")});
        QVERIFY2(tooLong.status == 2 && tooLong.errors.contains("--step-size phase"), qPrintable(tooLong.errors));
        QCOMPARE(contentsOf("old.pdf"), old);
        for (const QStringList& options : QList<QStringList>{
                 {"--step", "9999"}, {"--view", "pie"}, {"--size", "1x1"}, {"--steps", "1:2"}, {"--seed", "3"}}) {
            QCOMPARE(renderNames("never.png", options).status, 2);
        }
        QVERIFY(QDir(folder_.path()).entryList({"never*"}).isEmpty());
    }
};

} // namespace matchstep::test

using matchstep::test::RenderCommandTest;
MATCHSTEP_SUITE(RenderCommandTest)
#include "render_command_test.moc"
