#include "ui/overview/overview_page.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "ui/overview/count_links.h"
#include "ui/overview/needs_card.h"
#include "ui/overview/status_dialog.h"
#include "ui/overview/summary_cards.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/waiting_card.h"

#include <QAbstractItemView>
#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedLayout>

namespace meshdeck::ui {
namespace {

constexpr int shownVersions = 7;

/// Until then the guide to the first device is of more use than the cards.
bool hasBeenUp(const api::GetCensus::Reply& census)
{
    return census.by_state(api::Device::UP) + census.by_state(api::Device::DOWN) > 0;
}

} // namespace

OverviewPage::OverviewPage(api::Client& client, Navigator& navigator, QWidget* whenEmpty)
    : Page("overview", tr("Overview")), m_navigator(navigator), m_stack(new QStackedLayout(this)),
      m_availability(new AvailabilityCard(client, navigator))
{
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setSpacing(space::m);
    auto* needs = new NeedsCard(client, navigator);
    auto* pending = new WaitingCard(client);
    QPushButton* status = button(tr("Service status…"), "serviceStatus", "chip");
    needs->header()->addWidget(status);
    grid->addLayout(makeTiles(), 0, 0, 1, 2);
    grid->addWidget(needs, 1, 0);
    grid->addWidget(new ChangesCard(client), 1, 1);
    grid->addWidget(m_availability, 2, 0);
    grid->addWidget(new PanHealthCard(client, navigator), 2, 1);
    grid->addWidget(pending, 3, 0);
    grid->addWidget(makeFirmwareCard(), 3, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnMinimumWidth(1, 300);
    grid->setRowStretch(2, 1);

    const auto showStatus = [this, &client] { openStatusDialog(client, this); };
    connect(status, &QPushButton::clicked, this, showStatus);
    connect(needs, &NeedsCard::statusWanted, this, showStatus);
    connect(needs, &NeedsCard::pendingWanted, this, [this, pending] {
        qobject_cast<QScrollArea*>(m_stack->currentWidget())->ensureWidgetVisible(pending);
        pending->findChild<QAbstractItemView*>()->setFocus();
    });

    m_stack->addWidget(new QWidget); // Until the service has answered.
    m_stack->addWidget(whenEmpty);
    m_stack->addWidget(scrolling(grid));

    views::LiveQuery::start<api::GetCensus>(client, {api::topic::devices, 250ms}, this, [this](const auto& census) {
        showCensus(census);
    })->runWhileShown(this);
}

QLayout* OverviewPage::makeTiles()
{
    QHBoxLayout* tiles = row({}, space::m);
    const auto add = [&](CountTile* tile, const QString& filter) {
        tile->setObjectName("tile-" + filter);
        connect(tile, &QAbstractButton::clicked, this, [this, filter] { Q_EMIT m_navigator.showDevices(filter); });
        tiles->addWidget(tile, 1);
        return tile;
    };
    m_total = add(new CountTile(tr("Devices"), icon("devices"), [] { return colors().accent; }), {});
    for (const auto state : {api::Device::UP, api::Device::REGISTERING, api::Device::DOWN, api::Device::UNHEARD}) {
        m_states[state] =
            add(new CountTile(views::stateName(state), stateIcon(state), [state] { return stateColor(state); }),
                views::stateFilter(state));
    }
    return tiles;
}

QWidget* OverviewPage::makeFirmwareCard()
{
    auto* card = new Card(tr("Firmware mix"));
    m_versionNote = label({}, "muted");
    card->header()->addWidget(m_versionNote);
    card->body()->setSpacing(0);
    card->body()->addSpacing(space::xs);
    for (int position = 0; position < shownVersions; ++position) {
        CountBar* bar = m_versions.emplace_back(new CountBar);
        bar->setObjectName("version");
        card->body()->addWidget(bar);
        connect(bar, &QAbstractButton::clicked, this, [this, position] {
            const api::GetCensus::Version& version = m_census->versions(position);
            const QString model = version.model().empty() ? "-model:*" : views::exactFilter("model", version.model());
            Q_EMIT m_navigator.showDevices(model + ' ' + views::exactFilter("firmware", version.firmware()));
        });
    }
    card->body()->addStretch();
    return card;
}

void OverviewPage::showCensus(const api::GetCensus::Reply& census)
{
    m_census = census;
    m_stack->setCurrentIndex(hasBeenUp(census) ? 2 : 1);
    const auto shareOf = [](std::uint32_t part, std::uint32_t whole) {
        return whole == 0 ? 0.0 : static_cast<double>(part) / whole;
    };
    m_total->setCount(census.total(), 1);
    for (const auto& [state, tile] : m_states)
        tile->setCount(census.by_state(state), shareOf(census.by_state(state), census.total()));
    for (int position = 0; CountBar * bar : m_versions) {
        bar->setVisible(position < census.versions_size());
        if (position < census.versions_size()) {
            const api::GetCensus::Version& version = census.versions(position);
            bar->setCaption(views::shown(version.firmware()), views::shown(version.model()));
            bar->setCount(version.devices(), shareOf(version.devices(), census.versions(0).devices()));
        }
        ++position;
    }
    if (census.versions().empty())
        m_versionNote->setText(tr("none reported yet"));
    else
        m_versionNote->setText(census.versions_size() > shownVersions ? tr("the %1 most common").arg(shownVersions)
                                                                      : QString());
}

bool OverviewPage::hasData() const
{
    return m_census && (!hasBeenUp(*m_census) || m_availability->hasData());
}

} // namespace meshdeck::ui
