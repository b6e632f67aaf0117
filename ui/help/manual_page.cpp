#include "help/manual_page.h"

#include "scene/fonts.h"
#include "scene/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace matchstep {
namespace {

void typesetTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setCellPadding(5);
    format.setTopMargin(8);
    format.setBottomMargin(8);
    table.setFormat(format);
}

void typesetBlock(const QTextBlock& block, const Theme& theme) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(format.headingLevel() == 1 ? 0 : 20);
        format.setBottomMargin(6);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setBackground(theme.window);
        format.setNonBreakableLines(false);
    }
    cursor.setBlockFormat(format);
    for (const QTextLayout::FormatRange& range : block.textFormats()) {
        if (range.format.fontFixedPitch() || format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            QTextCharFormat code;
            code.setFont(codeFont(13), QTextCharFormat::FontPropertiesSpecifiedOnly);
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(code);
        }
    }
}

} // namespace

ManualPage::ManualPage(QWidget* parent) : QTextBrowser(parent) {
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setFont(textFont(15));
    setTextInteractionFlags(Qt::TextBrowserInteraction);
    document()->setDocumentMargin(20);
}

void ManualPage::showFile(const QString& file, const QString& anchor) {
    QFile source(":/docs/" + file);
    QString text = source.open(QIODevice::ReadOnly) ? QString::fromUtf8(source.readAll()) : QString();
    // The pictures show the window, which the reader has in front of them.
    static const QRegularExpression picture(R"(!\[[^\]]*\]\([^)]*\))");
    setMarkdown(text.remove(picture));
    typeset();
    scrollToHeading(anchor);
}

void ManualPage::typeset() {
    QTextCursor whole(document());
    whole.beginEditBlock();
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            typesetTable(*table);
        }
    }
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        typesetBlock(block, Theme::current());
    }
    whole.endEditBlock();
}

void ManualPage::scrollToHeading(const QString& anchor) {
    static const QRegularExpression signs(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    for (QTextBlock block = document()->begin(); block.isValid() && !anchor.isEmpty(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 &&
            block.text().toLower().remove(signs).replace(' ', '-') == anchor) {
            setTextCursor(QTextCursor(block));
            std::ignore = document()->size();
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()) - 10);
            return;
        }
    }
}

bool ManualPage::findNext(const QString& text) {
    if (find(text)) {
        return true;
    }
    moveCursor(QTextCursor::Start);
    return false;
}

} // namespace matchstep
