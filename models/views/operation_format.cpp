#include "models/views/operation_format.h"

#include "models/api/phrases.h"
#include "models/protocol/csmp/describe.h"
#include "models/query/fields.h"
#include "models/views/display.h"
#include "models/views/tlv_form.h"

namespace meshdeck::views {

namespace {

void addFieldRows(std::vector<Fact>& rows, const std::vector<csmp::DescribedField>& fields, const QString& prefix)
{
    for (const csmp::DescribedField& field : fields) {
        if (field.children.empty())
            rows.push_back({{{}, {}, prefix + field.name + ": " + field.value}});
        addFieldRows(rows, field.children, prefix + field.name + '.');
    }
}

} // namespace

QString commandName(api::Command::Kind kind)
{
    return QStringList{Text::tr("Refresh"),
                       Text::tr("Read"),
                       Text::tr("Write"),
                       Text::tr("Ping"),
                       Text::tr("Reboot"),
                       Text::tr("Redirect"),
                       Text::tr("Trace the route"),
                       Text::tr("Push configuration"),
                       Text::tr("Try the next key"),
                       Text::tr("Send the next key")}
        .value(kind);
}

QString outcomeName(api::JobResult::Outcome outcome)
{
    return QStringList{Text::tr("Waiting"), Text::tr("Done"), Text::tr("Failed"), Text::tr("Cancelled")}.value(outcome);
}

QString summaryOf(const api::Job& job)
{
    QStringList parts{Text::tr("%1 of %2 done").arg(formatCount(job.succeeded()), formatCount(job.total()))};
    if (job.failed() > 0)
        parts << Text::tr("%1 failed").arg(formatCount(job.failed()));
    if (job.cancelled() > 0)
        parts << Text::tr("%1 cancelled").arg(formatCount(job.cancelled()));
    if (job.awaited() > 0 && job.command().wait_s() == 0) {
        parts << Text::tr("%1 waiting for the service to run").arg(formatCount(job.awaited()));
    } else if (job.awaited() > 0) {
        const Instant expiry = fromUnixMillis(job.started_ms()) + Seconds(job.command().wait_s());
        parts << Text::tr("%1 waiting until %2").arg(formatCount(job.awaited()), formatAbsolute(expiry));
    }
    return parts.join(", ");
}

Fact factOf(const api::JobResult& result)
{
    static constexpr std::array marks{api::Device::REGISTERING, api::Device::UP, api::Device::DOWN,
                                      api::Device::UNHEARD};
    Fact fact{{outcomeName(result.outcome()), (toText(result.eid()) + "  " + shown(result.name())).trimmed(),
               shown(result.text())}};
    fact.mark = marks[static_cast<std::size_t>(result.outcome()) % marks.size()];
    for (const std::string& hop : result.hops())
        fact.children.push_back({{{}, {}, "↑ " + shown(hop)}});
    for (const api::Tlv& tlv : result.tlvs())
        addFieldRows(fact.children, csmp::describe(idOf(tlv), asBytes(tlv.value())), typeNameOf(tlv) + '.');
    return fact;
}

QString kindName(api::Event::Kind kind)
{
    return QStringList{Text::tr("State"),    Text::tr("Reboot"),    Text::tr("Parent"),  Text::tr("Refused"),
                       Text::tr("Outage"),   Text::tr("Threshold"), Text::tr("Service"), Text::tr("Action"),
                       Text::tr("Path"),     Text::tr("Rejection"), Text::tr("Rollout"), Text::tr("Anomaly"),
                       Text::tr("Storm"),    Text::tr("Device"),    Text::tr("Power"),   Text::tr("Firmware"),
                       Text::tr("Observers")}
        .value(kind);
}

QString statusOf(const api::Event& event, Instant now)
{
    if (event.silenced() && !event.has_cleared_ms())
        return Text::tr("Silenced");
    if (event.severity() == api::Event::INFO)
        return {};
    if (event.has_cleared_ms())
        return Text::tr("Cleared %1").arg(formatRelative(fromUnixMillis(event.cleared_ms()), now));
    if (event.has_acknowledged_ms())
        return Text::tr("Acknowledged by %1").arg(shown(event.user()));
    return event.severity() == api::Event::CRITICAL ? Text::tr("Critical") : Text::tr("Warning");
}

QString textOf(const api::Event& event)
{
    const QString text = event.has_wording() ? printable(api::toString(event.wording())) : shown(event.text());
    const auto orDash = [](const std::string& value) { return value.empty() ? QString("–") : shown(value); };
    QStringList changes;
    for (const api::Event::Change& change : event.changes())
        changes << shown(change.name()) + ": " + orDash(change.before()) + " → " + orDash(change.after());
    return changes.isEmpty() ? text : text.trimmed() + " (" + changes.join("; ") + ')';
}

QString unitOf(api::GetHistory::Metric metric)
{
    return query::findField(metric)->metric->unit.toString();
}

HistoryTable tableOf(const api::GetHistory::Reply& reply)
{
    const std::map<std::string, QStringList> names{
        {"mean", {Text::tr("Mean"), Text::tr("Minimum"), Text::tr("Maximum")}},
        {"median", {Text::tr("Median")}},
        {"p10", {Text::tr("10th percentile")}},
        {"p90", {Text::tr("90th percentile")}}};
    HistoryTable table;
    for (const api::GetHistory::Series& series : reply.series()) {
        const auto known = names.find(series.key());
        table.names << (known != names.end()
                            ? known->second
                            : QStringList{shown(series.name().empty() ? series.key() : series.name())});
    }
    for (std::size_t column = 0; const api::GetHistory::Series& series : reply.series()) {
        for (const api::GetHistory::Point& point : series.points()) {
            std::vector<double>& row =
                table.rows.try_emplace(fromUnixMillis(point.time_ms()), table.names.size(), qQNaN()).first->second;
            if (series.key() == "mean")
                row = {point.value(), point.min(), point.max()};
            else
                row[column] = point.value();
        }
        ++column;
    }
    return table;
}

} // namespace meshdeck::views
