#include "widgets/plan_chooser.h"

#include "text/translate.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHBoxLayout>

namespace matchstep {

PlanChooser::PlanChooser(QWidget* parent) : QWidget(parent), algorithm_(new QComboBox), start_(new QComboBox) {
    algorithm_->setObjectName("algorithm");
    algorithm_->setAccessibleName(tr("Algorithm"));
    for (const Algorithm* each : algorithms()) {
        algorithm_->addItem(translated(each->name), each->id);
    }
    start_->setObjectName("start");
    start_->setAccessibleName(tr("The matching that the algorithm starts from"));
    start_->addItem(tr("Start: empty"), emptyStartId);
    for (const Algorithm* each : starts()) {
        start_->addItem(tr("Start: %1").arg(translated(each->name)), each->id);
    }
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(8);
    for (QComboBox* box : {algorithm_, start_}) {
        box->setToolTip(box->accessibleName());
        box->setFocusPolicy(Qt::TabFocus);
        box->setMaxVisibleItems(box->count());
        layout->addWidget(box, box == algorithm_ ? 5 : 3);
        connect(box, &QComboBox::activated, this, [this] {
            Q_EMIT chosen(
                {algorithms()[algorithm_->currentIndex()], findStart(start_->currentData().toString().toStdString())});
        });
    }
}

void PlanChooser::showPlan(const Plan& plan) {
    algorithm_->setCurrentIndex(algorithm_->findData(plan.algorithm->id));
    start_->setCurrentIndex(plan.start == nullptr ? 0 : start_->findData(plan.start->id));
}

void PlanChooser::setStacked(bool stacked) {
    static_cast<QBoxLayout*>(layout())->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    layout()->setSpacing(stacked ? 3 : 8);
}

void PlanChooser::allowShrinking() {
    for (QComboBox* box : {algorithm_, start_}) {
        box->view()->setMinimumWidth(box->sizeHint().width());
        box->setMinimumWidth(90);
    }
}

} // namespace matchstep
