#include "window/top_bar.h"

#include "widgets/plan_chooser.h"
#include "widgets/view_switch.h"

namespace matchstep {

TopBar::TopBar(Workspace& workspace, const QList<QWidget*>& buttons, const QList<QAction*>& viewActions,
               QWidget* parent)
    : QWidget(parent) {
    auto* chooser = new PlanChooser;
    chooser->allowShrinking();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(8);
    layout->addWidget(chooser);
    for (QWidget* button : buttons) {
        layout->addWidget(button);
    }
    layout->addStretch();
    layout->addWidget(newViewSwitch(viewActions));

    Document& document = workspace.document();
    connect(&document, &Document::changed, chooser,
            [&document, chooser] { chooser->showPlan(document.content().plan); });
    connect(chooser, &PlanChooser::chosen, this, [&document](const Plan& plan) {
        document.setAlgorithm(plan.algorithm);
        document.setStart(plan.start);
    });
}

} // namespace matchstep
