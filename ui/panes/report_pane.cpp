#include "panes/report_pane.h"

#include "scene/theme.h"

#include <QScrollBar>

namespace matchstep {

ReportPane::ReportPane(Player& player, Writer writer, QWidget* parent)
    : QTextBrowser(parent), player_(player), writer_(std::move(writer)) {
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setFocusPolicy(Qt::TabFocus);
    document()->setDocumentMargin(10);
    connect(&player, &Player::moved, this, &ReportPane::refresh);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { player_.seek(link.path().toULongLong()); });
}

void ReportPane::refresh() {
    if (isVisible()) {
        rewrite();
    }
}

void ReportPane::showPage(const QString& html) {
    if (html != html_) {
        const int scrolled = verticalScrollBar()->value();
        html_ = html;
        setHtml(html);
        verticalScrollBar()->setValue(scrolled);
    }
}

void ReportPane::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    refresh();
}

void ReportPane::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::StyleChange) {
        refresh();
    }
}

QString stepLink(std::size_t step, const QString& text) {
    return QString("<a href='step:%1' style='color:%2'>%3</a>")
        .arg(QString::number(step), Theme::current().matched.name(), text.toHtmlEscaped());
}

QString coloured(const QColor& colour, const QString& html) {
    return QString("<span style='color:%1'>%2</span>").arg(colour.name(), html);
}

} // namespace matchstep
