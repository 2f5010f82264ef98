#include "ui/firmware/versions_card.h"

#include "models/views/health_format.h"
#include "models/views/live_query.h"
#include "ui/firmware/health_view.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/theme.h"

namespace meshdeck::ui {

VersionsCard::VersionsCard(api::Client& client)
    : Card(tr("Versions in the fleet")),
      m_list(new FactView(FactView::Shape::Table, views::versionColumns(), "versions")), m_health(new HealthView)
{
    m_list->setAccessibleName(tr("Versions in the fleet"));
    m_list->setPlaceholder(tr("No device is up yet."));
    m_list->setSelectionMode(FactView::SingleSelection);
    for (const int inTheEvidence : {3, 4})
        m_list->hideColumn(inTheEvidence);
    QHBoxLayout* both = row({m_list, m_health}, space::xl);
    both->setStretch(0, 2);
    both->setStretch(1, 3);
    body()->setSpacing(0);
    body()->addLayout(both, 1);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (!current.isValid() || current.row() >= m_versions.versions_size())
                    return;
                const api::CompareVersions::Version& version = m_versions.versions(current.row());
                m_chosen = {version.hardware(), version.version()};
                m_health->setVersion(version);
            });
    views::LiveQuery::start<api::CompareVersions>(client, {.atLeast = 10s}, this, [this](const auto& reply) {
        m_versions = reply;
        showVersions();
    })->runWhileShown(this);
}

void VersionsCard::chooseVersionOf(const api::Image& image)
{
    if (image.hash() == m_image)
        return;
    m_image = image.hash();
    m_chosen = {image.hardware(), image.version()};
    showVersions();
}

void VersionsCard::showVersions()
{
    std::vector<views::Fact> rows;
    int chosen = 0;
    for (const api::CompareVersions::Version& version : m_versions.versions()) {
        if (std::pair(version.hardware(), version.version()) == m_chosen)
            chosen = static_cast<int>(rows.size());
        rows.push_back(views::versionRow(version));
    }
    m_list->setFacts(rows);
    m_health->setVisible(!rows.empty());
    if (rows.empty())
        return;
    m_list->choose(m_list->model()->index(chosen, 0));
    m_health->setVersion(m_versions.versions(chosen));
}

} // namespace meshdeck::ui
