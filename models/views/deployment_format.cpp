#include "models/views/deployment_format.h"

#include "models/api/devices.pb.h"
#include "models/api/roles.h"
#include "models/base/text.h"
#include "models/base/time.h"

#include <QLocale>

namespace meshdeck::views {

QStringList tokenColumns()
{
    return {Text::tr("Name"), Text::tr("Role"), Text::tr("Created"), Text::tr("By")};
}

Fact factOf(const api::Token& token)
{
    return {{printable(toText(token.name())), api::nameOf(token.role()),
             formatAbsolute(fromUnixMillis(token.created_ms())), printable(toText(token.created_by()))}};
}

QStringList memberColumns()
{
    return {Text::tr("Name"),    Text::tr("State"),   Text::tr("Devices"),
            Text::tr("Address"), Text::tr("Version"), Text::tr("Problem")};
}

Fact factOf(const api::Member& member)
{
    QString state = member.leads() ? Text::tr("Leader") : Text::tr("Follower");
    if (!member.alive())
        state = Text::tr("Gone for %1").arg(formatDuration(std::chrono::floor<Seconds>(Duration(member.silent_ms()))));
    else if (member.draining())
        state = Text::tr("%1, draining").arg(state);
    const bool needsCare = member.draining() || member.has_problem();
    return {.cells = {printable(toText(member.name())), state, formatCount(member.devices()),
                      printable(toText(member.url())), printable(toText(member.version())),
                      printable(toText(member.problem()))},
            .mark = member.alive() ? (needsCare ? api::Device::REGISTERING : api::Device::UP) : api::Device::DOWN};
}

std::vector<Fact> diskFacts(const api::GetStatus::Disk& disk)
{
    const auto size = [](std::int64_t bytes) {
        return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
    };
    std::vector<Fact> facts{{{Text::tr("Disk use"), size(disk.bytes())}}};
    if (disk.has_free_bytes())
        facts.push_back({{Text::tr("Room to grow"), size(disk.free_bytes())}});
    facts.push_back(
        {{Text::tr("Growth a day"), disk.has_bytes_a_day() ? size(disk.bytes_a_day()) : Text::tr("Not yet known")}});
    if (disk.has_full_in_ms())
        facts.push_back({{Text::tr("Full in"), formatDuration(Duration(disk.full_in_ms()))}});
    return facts;
}

} // namespace meshdeck::views
