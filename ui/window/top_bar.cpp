#include "window/top_bar.h"

#include "text/translate.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace matchstep {
namespace {

QComboBox* chooser(const QString& name, const QString& title) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setToolTip(title);
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(24);
    return box;
}

} // namespace

TopBar::TopBar(Workspace& workspace, const QList<QAction*>& viewActions, QWidget* parent) : QWidget(parent) {
    QComboBox* algorithm = chooser("algorithm", tr("Algorithm"));
    for (const Algorithm* each : algorithms()) {
        algorithm->addItem(translated(each->name), each->id);
    }
    QComboBox* start = chooser("start", tr("The matching that the algorithm starts from"));
    start->addItem(tr("Start: empty"), emptyStartId);
    for (const Algorithm* each : starts()) {
        start->addItem(tr("Start: %1").arg(translated(each->name)), each->id);
    }

    auto* views = new QFrame;
    views->setObjectName("viewSwitch");
    auto* viewLayout = new QHBoxLayout(views);
    viewLayout->setContentsMargins(2, 2, 2, 2);
    viewLayout->setSpacing(0);
    for (QAction* action : viewActions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        viewLayout->addWidget(button);
    }

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(8);
    layout->addWidget(algorithm);
    layout->addWidget(start);
    layout->addStretch();
    layout->addWidget(views);

    Document& document = workspace.document();
    connect(&document, &Document::changed, this, [&document, algorithm, start] {
        const Plan& plan = document.content().plan;
        algorithm->setCurrentIndex(algorithm->findData(plan.algorithm->id));
        start->setCurrentIndex(plan.start == nullptr ? 0 : start->findData(plan.start->id));
    });
    connect(algorithm, &QComboBox::activated, this,
            [&document](int index) { document.setAlgorithm(algorithms()[index]); });
    connect(start, &QComboBox::activated, this,
            [&document](int index) { document.setStart(index == 0 ? nullptr : starts()[index - 1]); });
}

} // namespace matchstep
