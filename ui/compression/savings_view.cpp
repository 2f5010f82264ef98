#include "ui/compression/savings_view.h"

#include "models/views/compression_format.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/theme.h"
#include <QAbstractItemView>
#include <QLabel>

namespace meshdeck::ui {

SavingsView::SavingsView(api::Client& client, Navigator& navigator)
{
    QLabel* summary = paragraph({}, "heading");
    QLabel* failures = paragraph({}, "error");
    auto* rules =
        new FactView(FactView::Shape::Table, QStringList{tr("Rule"), tr("For")} + views::savingHeader(), "ruleSavings");
    auto* devices = new FactView(FactView::Shape::Table, QStringList{tr("Device"), tr("Name")} + views::savingHeader(),
                                 "deviceSavings");
    summary->setObjectName("savingsSummary");
    failures->hide();
    QVBoxLayout* layout = column({summary, failures}, space::m);
    layout->setContentsMargins(0, space::m, 0, 0);
    for (FactView* view : {rules, devices}) {
        auto* card = new Card;
        card->body()->setContentsMargins(space::xs, space::xs, space::xs, space::xs);
        card->body()->setSpacing(0);
        card->body()->addWidget(view);
        layout->addWidget(card, 1);
    }
    setLayout(layout);

    const auto eid = [devices] { return devices->currentIndex().siblingAtColumn(0).data().toString(); };
    devices->addAction(makeAction(this, "savingsTraffic", "traffic", tr("Show traffic"),
                                  [eid, &navigator] { Q_EMIT navigator.showTraffic(eid()); }));
    connect(devices, &QAbstractItemView::activated, this, [eid, &navigator] { Q_EMIT navigator.showDevices(eid()); });
    views::LiveQuery::start<api::GetSavings>(client, {{}, 500ms, 1s}, this, [=](const api::GetSavings::Reply& reply) {
        summary->setText(views::summaryOf(reply));
        setOrHide(failures, views::failuresOf(reply));
        for (const auto& [view, savings] : {std::pair(rules, &reply.rules()), {devices, &reply.devices()}}) {
            std::vector<views::Fact> rows;
            for (const api::Saving& saving : *savings)
                rows.push_back(views::rowOf(saving));
            view->setFacts(rows);
        }
    })->runWhileShown(this);
}

} // namespace meshdeck::ui
