#include "models/dashboards/dashboards.h"

#include "models/base/json_file.h"
#include "models/base/json_message.h"
#include "models/base/message_json.h"
#include "models/base/text.h"
#include "models/dashboards/layout.h"

#include <QJsonDocument>

namespace meshdeck::dashboards {
namespace {

using Panel = api::Panel;

class Builder {
public:
    Builder(const std::string& name, std::uint32_t days)
    {
        dashboard.set_name(name);
        dashboard.set_span_s(days * 86'400);
        dashboard.set_built_in(true);
    }

    Panel& add(Panel::Kind kind, const std::string& field, QSize size)
    {
        Panel panel;
        panel.set_kind(kind);
        panel.set_field(field);
        setCells(panel, {QPoint(), size});
        addPanel(dashboard, panel);
        return *dashboard.mutable_panels()->rbegin();
    }

    api::Dashboard dashboard;
};

api::Dashboard fleetDashboard()
{
    Builder made("Fleet", 1);
    for (const char* filter : {"state:up", "state:down", "reboots>0", "missed_reports>10"})
        made.add(Panel::FIGURE, {}, {3, 2}).set_filter(filter);
    made.add(Panel::AVAILABILITY, {}, {6, 4});
    made.add(Panel::ACTIVITY, {}, {6, 4});
    made.add(Panel::HISTORY, "missed_reports", {8, 4}).set_split(api::GetHistory::BY_PAN);
    made.add(Panel::TOP, "missed_reports", {4, 4});
    return made.dashboard;
}

api::Dashboard radioDashboard()
{
    Builder made("Radio", 7);
    made.add(Panel::HISTORY, "rssi", {5, 5});
    made.add(Panel::HISTOGRAM, "rssi", {4, 5});
    made.add(Panel::TOP, "rssi", {3, 5}).set_lowest(true);
    made.add(Panel::HISTORY, "etx", {5, 5}).set_split(api::GetHistory::BY_PAN);
    made.add(Panel::HISTOGRAM, "hops", {4, 5});
    made.add(Panel::TOP, "behind", {3, 5});
    return made.dashboard;
}

api::Dashboard firmwareDashboard()
{
    Builder made("Firmware", 7);
    made.add(Panel::HISTORY, "reboots", {8, 5}).set_split(api::GetHistory::BY_FIRMWARE);
    made.add(Panel::TOP, "reboots", {4, 5});
    for (const char* field : {"missed_reports", "traffic_out"})
        made.add(Panel::HISTORY, field, {6, 5}).set_split(api::GetHistory::BY_FIRMWARE);
    return made.dashboard;
}

Result<> checkPanel(const Panel& panel)
{
    constexpr int mostLines = 8;
    if (!Panel::Kind_IsValid(panel.kind()) || !Panel::Figure_IsValid(panel.figure()))
        return fail(Text::tr("The service does not know that kind of panel."));
    if (toText(panel.title()).size() > 128 || panel.ByteSizeLong() > 5000)
        return fail(ErrorCode::Limit,
                    Text::tr("A panel's title has at most 128 characters, and all of it 5,000 bytes."));
    if (std::max(panel.eids_size(), panel.ids_size()) > mostLines)
        return fail(ErrorCode::Limit, Text::tr("A panel shows at most %1 devices or flows.").arg(mostLines));
    const bool isCount = panel.kind() == Panel::FIGURE && panel.figure() == Panel::DEVICES;
    if (panel.kind() <= Panel::TOP && !isCount && panel.field().empty())
        return fail(Text::tr("That panel needs a field."));
    const bool needsId =
        panel.kind() == Panel::FLOW_LOSS || panel.kind() == Panel::FLOW_DELAY || panel.kind() >= Panel::OBSERVED_VALUE;
    if (needsId && panel.ids().empty())
        return fail(Text::tr("That panel needs a flow or an observation."));
    return {};
}

} // namespace

std::vector<api::Dashboard> builtInDashboards()
{
    return {fleetDashboard(), radioDashboard(), firmwareDashboard()};
}

Result<> checkDashboard(const api::Dashboard& dashboard)
{
    constexpr int mostPanels = 24;
    if (dashboard.panels_size() > mostPanels)
        return fail(ErrorCode::Limit, Text::tr("A dashboard has at most %1 panels.").arg(mostPanels));
    if (dashboard.span_s() != 0 && (dashboard.span_s() < 60 || dashboard.span_s() > 400 * 86'400))
        return fail(Text::tr("A dashboard shows from a minute to 400 days."));
    for (const Panel& panel : dashboard.panels()) {
        if (Result<> checked = checkPanel(panel); !checked)
            return checked;
    }
    return {};
}

QByteArray toFile(api::Dashboard dashboard)
{
    dashboard.clear_built_in();
    return QJsonDocument(messageToJson(dashboard)).toJson();
}

Result<api::Dashboard> fromFile(const QByteArray& content)
{
    const auto json = parseJsonFile(content);
    if (!json)
        return fail(json);
    if (!(*json)["panels"].isArray())
        return fail(Text::tr("This is no dashboard: it has no “panels”."));
    api::Dashboard dashboard;
    return mergeJson(dashboard, json->toObject()).and_then([&] { return checkDashboard(dashboard); }).map([&] {
        return dashboard;
    });
}

} // namespace meshdeck::dashboards
