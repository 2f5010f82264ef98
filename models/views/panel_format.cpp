#include "models/views/panel_format.h"

#include "models/views/display.h"
#include "models/views/field_format.h"

namespace meshdeck::views {
namespace {

QString historyTitle(const api::Panel& panel, const QString& label)
{
    switch (panel.split()) {
    case api::GetHistory::BY_PAN: return Text::tr("%1 by PAN").arg(label);
    case api::GetHistory::BY_GROUP: return Text::tr("%1 by group").arg(label);
    case api::GetHistory::BY_FIRMWARE: return Text::tr("%1 by firmware").arg(label);
    default: break;
    }
    if (!panel.pan().empty())
        return Text::tr("%1 in PAN %2").arg(label, shown(panel.pan()));
    const std::string subject = panel.group() + panel.firmware();
    return subject.empty() ? label : label + " · " + shown(subject);
}

QString subjectTitle(const api::Panel& panel, const QString& label)
{
    switch (panel.kind()) {
    case api::Panel::HISTORY: return historyTitle(panel, label);
    case api::Panel::HISTOGRAM: return Text::tr("Devices by %1").arg(label);
    case api::Panel::FIGURE:
        return panel.figure() == api::Panel::DEVICES ? Text::tr("Devices") : label + " · " + figureName(panel.figure());
    case api::Panel::TOP: return (panel.lowest() ? Text::tr("%1: the lowest") : Text::tr("%1: the highest")).arg(label);
    case api::Panel::FLOW_LOSS: return Text::tr("Loss");
    case api::Panel::FLOW_DELAY: return Text::tr("Delay");
    case api::Panel::ACTIVITY: return Text::tr("Registrations and reports");
    case api::Panel::AVAILABILITY: return Text::tr("Availability");
    case api::Panel::OBSERVERS: return Text::tr("Observers");
    default: return label.isEmpty() ? Text::tr("Value") : label;
    }
}

} // namespace

QString dashboardTitle(const std::string& name)
{
    const std::map<std::string, QString> builtIn{
        {"Fleet", Text::tr("Fleet")}, {"Radio", Text::tr("Radio")}, {"Firmware", Text::tr("Firmware")}};
    return builtIn.contains(name) ? builtIn.at(name) : shown(name);
}

QString panelTitle(const api::Panel& panel, const api::ListFields::Reply& fields)
{
    if (!panel.title().empty())
        return shown(panel.title());
    const std::map<std::string, QString> counted{{"state:up", stateName(api::Device::UP)},
                                                 {"state:down", stateName(api::Device::DOWN)},
                                                 {"reboots>0", Text::tr("Rebooted in the last day")},
                                                 {"missed_reports>10", Text::tr("Missed over 10 reports")}};
    if (panel.kind() == api::Panel::FIGURE && panel.figure() == api::Panel::DEVICES && counted.contains(panel.filter()))
        return counted.at(panel.filter());
    const QString subject = subjectTitle(panel, quantityNamed(toText(panel.field()), fields).label);
    return panel.filter().empty() ? subject : subject + " · " + shown(panel.filter());
}

QString figureName(api::Panel::Figure figure)
{
    return QStringList{Text::tr("Number of devices"), Text::tr("Median"),  Text::tr("Mean"),
                       Text::tr("Minimum"),           Text::tr("Maximum"), Text::tr("Sum")}
        .value(figure);
}

std::optional<double> figureOf(api::Panel::Figure figure, const api::SummarizeField::Reply& summary)
{
    if (figure != api::Panel::DEVICES && summary.devices() == 0)
        return std::nullopt;
    return QList<double>{static_cast<double>(summary.matching()),
                         summary.median(),
                         summary.mean(),
                         summary.min(),
                         summary.max(),
                         summary.sum()}
        .value(figure);
}

api::GetHistory historyRequestOf(const api::Panel& panel)
{
    api::GetHistory request;
    request.set_field(panel.field());
    request.set_filter(panel.filter());
    *request.mutable_eids() = panel.eids();
    request.set_pan(panel.pan());
    request.set_group(panel.group());
    request.set_firmware(panel.firmware());
    request.set_split(panel.split());
    return request;
}

api::Panel panelOf(const api::GetHistory& request)
{
    api::Panel panel;
    panel.set_field(request.field());
    panel.set_filter(request.filter());
    *panel.mutable_eids() = request.eids();
    panel.set_pan(request.pan());
    panel.set_group(request.group());
    panel.set_firmware(request.firmware());
    panel.set_split(request.split());
    return panel;
}

} // namespace meshdeck::views
