#include "ui/welcome/arrivals_card.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/live_query.h"

namespace meshdeck::ui {
namespace {

int asCount(std::uint64_t counter)
{
    return static_cast<int>(std::min<std::uint64_t>(counter, INT_MAX));
}

QStringList arrivalsIn(const api::GetStatus::Reply& status, std::uint32_t registering)
{
    const api::GetStatus::Counters& counters = status.counters();
    if (counters.received() == 0)
        return {
            Text::tr("Nothing has arrived yet. Check that the border router has a route to this machine, and that no "
                     "firewall holds back UDP to %1.")
                .arg(views::shown(status.listening()))};
    QStringList lines{Text::tr("%Ln datagram(s) have arrived.", nullptr, asCount(counters.received()))};
    if (status.waiting() > 0)
        lines << Text::tr("%Ln device(s) are refused because they are not in the inventory. Admit them below.", nullptr,
                          asCount(status.waiting()));
    if (registering > 0)
        lines << Text::tr(
            "%Ln device(s) have been answered, and have not reported yet. If that lasts, they hold another "
            "key, their clock is wrong, or the answer does not reach them.",
            nullptr, asCount(registering));
    if (status.has_last_misdirected())
        lines << Text::tr("A request was not for CSMP's /r or /c. If devices put a path in front, set “Base path”. The "
                          "last: %1")
                     .arg(views::shown(status.last_misdirected()));
    if (counters.malformed() > 0)
        lines << Text::tr("%Ln datagram(s) could not be read. The last: %1", nullptr, asCount(counters.malformed()))
                     .arg(views::shown(status.last_malformed()));
    if (counters.unknown_session() > 0)
        lines << Text::tr("%Ln report(s) came with another manager's session. Their devices are told to register.",
                          nullptr, asCount(counters.unknown_session()));
    if (counters.unsent() > 0)
        lines << Text::tr("%Ln answer(s) could not be sent. This machine may have no route back into the mesh.",
                          nullptr, asCount(counters.unsent()));
    return lines;
}

} // namespace

ArrivalsCard::ArrivalsCard(api::Client& client, Navigator& navigator)
    : Card(tr("What arrives")), m_text(paragraph({}, nullptr))
{
    QPushButton* packets = button(tr("Show the packets"), "showPackets", "small");
    header()->addWidget(packets);
    body()->addWidget(m_text);
    m_text->setObjectName("arrivals");
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    connect(packets, &QPushButton::clicked, this, [&navigator] { Q_EMIT navigator.showTraffic({}); });

    const auto takeStatus = [this](const api::GetStatus::Reply& status) {
        m_status = status;
        showArrivals();
    };
    const auto takeCensus = [this](const api::GetCensus::Reply& census) {
        m_registering = census.by_state(api::Device::REGISTERING);
        showArrivals();
    };
    views::LiveQuery::start<api::GetStatus>(client, {api::topic::waiting, 200ms, 1s}, this, takeStatus)
        ->runWhileShown(this);
    views::LiveQuery::start<api::GetCensus>(client, {api::topic::devices, 1s}, this, takeCensus)->runWhileShown(this);
}

void ArrivalsCard::showArrivals()
{
    m_text->setText(m_status.has_listening() ? arrivalsIn(m_status, m_registering).join("\n\n")
                                             : tr("The service is not listening, so nothing can arrive."));
}

} // namespace meshdeck::ui
