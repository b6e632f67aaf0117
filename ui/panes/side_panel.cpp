#include "panes/side_panel.h"

#include "panes/counters_pane.h"
#include "panes/invariants_pane.h"
#include "panes/log_pane.h"
#include "panes/pseudocode_pane.h"
#include "panes/report_pane.h"
#include "panes/reports.h"
#include "panes/structure_pane.h"
#include "panes/vertex_pane.h"
#include "widgets/card.h"

#include <QAction>
#include <QTabBar>
#include <QTabWidget>

namespace matchstep {

SidePanel::SidePanel(Player& player, Viewpoint& viewpoint, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), tabs_(new QTabWidget), log_(new LogPane(player, viewpoint)),
      vertex_(new VertexPane(player, viewpoint)), proof_(new ReportPane(player, Reports::proof)) {
    setObjectName("sidePanel");
    setChildrenCollapsible(false);
    setHandleWidth(8);

    const auto addReport = [this](ReportPane* pane, const QString& title) {
        pane->setAccessibleName(title);
        tabs_->addTab(pane, title);
    };
    tabs_->addTab(log_, tr("Log"));
    tabs_->addTab(new CountersPane(player), tr("Counters"));
    tabs_->addTab(vertex_, tr("Vertex"));
    addReport(new InvariantsPane(player), tr("Invariants"));
    addReport(proof_, tr("Proof"));
    addReport(new ReportPane(player, Reports::notes), tr("Notes"));
    tabs_->tabBar()->setFocusPolicy(Qt::TabFocus);

    auto* pseudocode = new PseudocodePane(player);
    connect(pseudocode, &PseudocodePane::breakpointsEdited, this, &SidePanel::breakpointsEdited);
    cards_ = {new Card("pseudocode", tr("Pseudocode"), pseudocode),
              new Card("structures", tr("Data structures"), new StructurePane(player, viewpoint)),
              new Card("details", tr("Log and details"), tabs_)};
    cards_[0]->toggleAction()->setText(tr("&Pseudocode"));
    cards_[1]->toggleAction()->setText(tr("Data Str&uctures"));
    cards_[2]->toggleAction()->setText(tr("&Log and Details"));
    for (Card* card : cards_) {
        addWidget(card);
        connect(card->toggleAction(), &QAction::toggled, this, [this] {
            setVisible(std::ranges::any_of(cards_, [](const Card* each) { return each->toggleAction()->isChecked(); }));
        });
    }
    // No tab hides behind a scroll button.
    tabs_->setUsesScrollButtons(false);
    setSizes({224, 208, 208});
    connect(&player, &Player::moved, this, [this, &player] {
        if (player.step() < player.timeline().proofStep()) {
            giveRoomBack();
        }
    });
}

void SidePanel::showProof() {
    reveal(proof_);
    if (sizesBeforeProof_.isEmpty()) {
        sizesBeforeProof_ = sizes();
    }
    setSizes({1, 1, height()});
}

void SidePanel::giveRoomBack() {
    if (!sizesBeforeProof_.isEmpty()) {
        setSizes(std::exchange(sizesBeforeProof_, {}));
    }
}

QByteArray SidePanel::savedSizes() {
    giveRoomBack();
    return saveState();
}

void SidePanel::searchLog() {
    reveal(log_);
    log_->beginSearch();
}

void SidePanel::showVertex() {
    tabs_->setCurrentWidget(vertex_);
}

void SidePanel::reveal(QWidget* page) {
    cards_.back()->toggleAction()->setChecked(true);
    tabs_->setCurrentWidget(page);
}

} // namespace matchstep
