#include "editor/text_pane.h"

#include "scene/fonts.h"
#include "scene/theme.h"
#include "text/graph_text.h"
#include "text/translate.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QVBoxLayout>

namespace matchstep {

TextPane::TextPane(Workspace& workspace, QWidget* parent)
    : QTabWidget(parent), workspace_(workspace), graph_(new QPlainTextEdit), problem_(new QLabel),
      notes_(new QPlainTextEdit) {
    graph_->setAccessibleName(tr("The graph as text"));
    graph_->setPlaceholderText(tr("worker: task, task"));
    graph_->setFont(codeFont(14));
    notes_->setAccessibleName(tr("Author's notes"));
    notes_->setPlaceholderText(tr("Notes that are saved with the graph"));
    for (QPlainTextEdit* edit : {graph_, notes_}) {
        edit->setFrameShape(QFrame::NoFrame);
        edit->setUndoRedoEnabled(false);
        edit->setTabChangesFocus(true);
        edit->document()->setDocumentMargin(10);
        edit->installEventFilter(this);
    }
    problem_->setObjectName("problem");
    problem_->setTextFormat(Qt::PlainText);
    problem_->setWordWrap(true);
    problem_->setMargin(10);
    problem_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    problem_->hide();

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(graph_, 1);
    layout->addWidget(problem_);
    addTab(page, tr("Text"));
    addTab(notes_, tr("Author's notes"));
    setFocusProxy(graph_);

    connect(graph_, &QPlainTextEdit::textChanged, this, &TextPane::applyGraphText);
    connect(notes_, &QPlainTextEdit::textChanged, this, &TextPane::applyNotes);
    connect(&workspace.document(), &Document::changed, this, &TextPane::showDocument);
}

void TextPane::showEvent(QShowEvent* event) {
    QTabWidget::showEvent(event);
    showDocument();
}

/// Undo belongs to the document, also while the cursor is in the text.
bool TextPane::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) && !problem_->isHidden()) {
            // A typo is not in the document, so it is the first thing to go.
            shown_.reset();
            showDocument();
            event->accept();
        }
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
    return QTabWidget::eventFilter(watched, event);
}

void TextPane::showDocument() {
    constexpr std::size_t largest = 20'000;
    if (syncing_ || !isVisible()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    base_ = workspace_.document().content();
    if (notes_->toPlainText() != toQString(base_.notes)) {
        notes_->setPlainText(toQString(base_.notes));
    }
    if (std::exchange(shown_, base_.graph) == base_.graph) {
        return;
    }
    const bool tooLarge = shown_->graph.vertexCount() + shown_->graph.edgeCount() > largest;
    graph_->setReadOnly(tooLarge);
    graph_->setPlainText(tooLarge ? tr("This graph is too large to edit as text.") : GraphText::of(*shown_));
    graph_->moveCursor(QTextCursor::End);
    markTypo(-1, {});
}

void TextPane::applyGraphText() {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    const GraphText text(graph_->toPlainText(), base_.graph->graph.isTwoSided());
    if (text.typo()) {
        markTypo(text.typo()->line, text.typo()->cause);
        return;
    }
    markTypo(-1, {});
    if (const Playback& onScreen = workspace_.player().playback();
        onScreen.content.graph == base_.graph && base_.positions.empty()) {
        base_.positions = onScreen.drawing->positions;
    }
    Draft draft(base_);
    text.replace(draft);
    workspace_.document().edit(draft.finish(), tr("type the graph"), Document::Merge::WithSimilar);
    shown_ = workspace_.document().content().graph;
}

void TextPane::applyNotes() {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    Content content = workspace_.document().content();
    base_.notes = content.notes = notes_->toPlainText().toStdString();
    workspace_.document().edit(std::move(content), tr("type notes"), Document::Merge::WithSimilar);
}

void TextPane::markTypo(int line, const QString& cause) {
    QList<QTextEdit::ExtraSelection> marks;
    if (line >= 0) {
        QTextEdit::ExtraSelection mark;
        mark.cursor = QTextCursor(graph_->document()->findBlockByNumber(line));
        mark.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(Theme::current().alarm);
        mark.format.setBackground(Theme::current().wash(Theme::current().alarm, 0.12));
        marks << mark;
    }
    graph_->setExtraSelections(marks);
    problem_->setText(tr("Line %1: %2 The drawing stays as it is.").arg(QString::number(line + 1), cause));
    problem_->setVisible(line >= 0);
}

} // namespace matchstep
