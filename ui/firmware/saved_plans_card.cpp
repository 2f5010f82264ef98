#include "ui/firmware/saved_plans_card.h"

#include "models/api/field_topics.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "models/views/rollout_format.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/fact_view.h"

#include <QPushButton>

namespace meshdeck::ui {

SavedPlansCard::SavedPlansCard(api::Client& client) : Card(tr("Drafts and templates"))
{
    auto* list = new FactView(FactView::Shape::Table, views::savedPlanColumns(), "savedPlans");
    list->setAccessibleName(tr("Drafts and templates"));
    list->setPlaceholder(tr("Begin a new rollout, and choose “Save for later” to keep its plan here."));
    list->setSelectionMode(FactView::SingleSelection);
    QPushButton* remove = button(tr("Delete…"), "removePlan");
    QPushButton* open = button(tr("Open…"), "openPlan");
    header()->addWidget(remove);
    header()->addWidget(open);
    body()->addWidget(list, 1);

    const auto chosen = [this, list] { return m_plans.plans(std::max(list->currentIndex().row(), 0)); };
    connect(open, &QPushButton::clicked, this, [this, chosen] { Q_EMIT opened(chosen()); });
    connect(list, &FactView::activated, open, &QPushButton::click);
    connect(remove, &QPushButton::clicked, this, [this, chosen, &client] {
        api::RemovePlan request;
        request.set_name(chosen().name());
        confirm(this, tr("Delete the plan %1?").arg(views::shown(request.name())),
                tr("Rollouts that were started from it go on."), tr("Delete"), [this, request, &client] {
                    client.call(request, this, [this](const auto& reply) {
                        Q_EMIT failed(reply ? QString() : reply.error().message);
                    });
                });
    });
    views::LiveQuery::start<api::ListPlans>(client, {api::topic::plans, 100ms, 30s}, this,
                                            [=, this](const auto& reply) {
                                                m_plans = reply;
                                                std::vector<views::Fact> rows;
                                                std::ranges::transform(reply.plans(), std::back_inserter(rows),
                                                                       views::savedPlanRow);
                                                list->setFacts(rows);
                                                if (!list->currentIndex().isValid())
                                                    list->choose(list->model()->index(0, 0));
                                                open->setEnabled(!rows.empty());
                                                remove->setEnabled(!rows.empty());
                                            })
        ->runWhileShown(this);
    open->setEnabled(false);
    remove->setEnabled(false);
}

} // namespace meshdeck::ui
