#include "ui/overview/datagram_card.h"

#include "models/api/service.pb.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/theme.h"

#include <QGridLayout>

namespace meshdeck::ui {

DatagramCard::DatagramCard(api::Client& client) : Card(tr("Datagrams since start"))
{
    using Counters = api::GetStatus::Counters;
    struct Line {
        QString name;
        QString meaning;
        std::uint64_t (Counters::*count)() const;
        QLabel* value = label();
    };
    const std::vector<Line> lines{
        {tr("Received"), tr("Read from the socket"), &Counters::received},
        {tr("Sent"), tr("Answers and requests"), &Counters::sent},
        {tr("Refused"), tr("Registrations of devices that are not in the inventory"), &Counters::refused},
        {tr("Repeated"), tr("Copies of a datagram already received"), &Counters::repeated},
        {tr("No session"), tr("Reports under a SessionID that no device has"), &Counters::unknown_session},
        {tr("Malformed"), tr("Not valid CoAP or CSMP"), &Counters::malformed},
        {tr("Dropped (overload)"), tr("Dropped unread because the service was overloaded"), &Counters::shed},
        {tr("Unsent"), tr("Turned down by the operating system, for example for want of a route"), &Counters::unsent}};
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(space::m);
    grid->setColumnMinimumWidth(2, space::m);
    for (int position = 0; const Line& line : lines) {
        QLabel* name = label(line.name, "muted");
        name->setToolTip(views::plainTooltip(line.meaning));
        line.value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        grid->addWidget(name, position / 2, position % 2 * 3);
        grid->addWidget(line.value, position / 2, position % 2 * 3 + 1);
        ++position;
    }
    body()->addLayout(grid);
    body()->addStretch();

    views::LiveQuery::start<api::GetStatus>(client, {.atLeast = 1s}, this,
                                            [lines](const api::GetStatus::Reply& status) {
                                                for (const Line& line : lines) {
                                                    line.value->setText(formatCount((status.counters().*line.count)()));
                                                    if (line.count == &Counters::malformed)
                                                        line.value->setToolTip(
                                                            views::plainTooltip(views::shown(status.last_malformed())));
                                                }
                                            })
        ->runWhileShown(this);
}

} // namespace meshdeck::ui
