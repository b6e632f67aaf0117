#include "learn/task.h"

#include "access/announce.h"
#include "scene/theme.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace matchstep {

Task::Task(Board& board, QWidget* parent)
    : QWidget(parent), board_(board), prompt_(newProse(17, true)), buttons_(new QHBoxLayout), feedback_(newProse(16)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(10);
    layout->addWidget(prompt_);
    layout->addLayout(buttons_);
    layout->addWidget(feedback_);
    buttons_->addStretch();
}

void Task::setPrompt(const QString& text) {
    prompt_->setText(text);
}

void Task::say(Tone tone, const QString& text) {
    const Theme& theme = Theme::current();
    said_ = text;
    announce(*feedback_, text);
    feedback_->setStyleSheet("color: " + (tone == Tone::Good  ? theme.proof
                                          : tone == Tone::Bad ? theme.alarm
                                                              : theme.ink)
                                             .name());
    feedback_->setText((tone == Tone::Good ? "✓ " : tone == Tone::Bad ? "✗ " : "") + text);
}

QPushButton* Task::addButton(const QString& text, const std::function<void()>& perform) {
    auto* button = new QPushButton(text);
    button->setFocusPolicy(Qt::TabFocus);
    buttons_->insertWidget(buttons_->count() - 1, button);
    connect(button, &QPushButton::clicked, this, perform);
    return button;
}

} // namespace matchstep
