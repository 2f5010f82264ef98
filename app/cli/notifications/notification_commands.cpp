#include "app/cli/notifications/notifications.h"

#include "models/views/incident_format.h"

namespace meshdeck::cli {
namespace {

Result<> saveNotificationTarget(Invocation& invocation, const api::SaveTarget& given)
{
    api::SaveTarget request = given;
    const bool isUrl = given.target().address().find("://") != std::string::npos;
    request.mutable_target()->set_kind(isUrl ? api::Target::WEBHOOK : api::Target::EMAIL);
    return callQuietly(invocation, request);
}

Result<> printTargets(Invocation& invocation)
{
    return invocation.call(api::ListTargets()).map([&](const api::ListTargets::Reply& reply) {
        printRows(invocation, reply.targets(), views::targetColumns(), views::targetRow);
    });
}

Result<> printSchedules(Invocation& invocation)
{
    return invocation.call(api::ListReportSchedules()).map([&](const api::ListReportSchedules::Reply& reply) {
        printRows(invocation, reply.schedules(), views::scheduleColumns(), views::scheduleRow);
    });
}

void addScheduleCommands(Commands& commands)
{
    CLI::App& schedules = commands.group("schedules", Text::tr("Availability reports that are sent by email"));
    commands.add(schedules, "list", Text::tr("List the scheduled reports"), printSchedules);
    auto [save, request] = commands.add<api::SaveReportSchedule>(
        schedules, "save", Text::tr("Add or replace a scheduled report"), callQuietly);
    api::ReportSchedule& schedule = *request.mutable_schedule();
    schedule.set_every(api::ReportSchedule::WEEK);
    schedule.set_by(api::GetAvailability::PAN);
    addTextOption(save, "name", *schedule.mutable_name())->required();
    addTextOption(save, "--to", *schedule.mutable_to(), Text::tr("Email addresses, between commas"))->required();
    addEnumOption(save, "--every", schedule, &api::ReportSchedule::set_every);
    addEnumOption(save, "--by", schedule, &api::ReportSchedule::set_by);
    addTextOption(save, "--filter", *schedule.mutable_filter())->check(isFilter());
    addTextOption(save, "--zone", *schedule.mutable_zone(), Text::tr("The time zone, if it is not the service's"));
    save.add_flag_callback(
        "--send-now", [&wanted = request] { wanted.set_send_now(true); },
        help(Text::tr("Also send the last whole period's report")));
    addCommandWithName<api::RemoveReportSchedule>(commands, schedules, "remove", Text::tr("Stop sending a report"));
}

} // namespace

void addNotificationCommands(Commands& commands)
{
    CLI::App& targets = commands.group("targets", Text::tr("Webhooks and email addresses that are told of alarms"));
    commands.add(targets, "list", Text::tr("List the targets, and what waits for each"), printTargets);
    auto [save, request] = commands.add(targets, "save", Text::tr("Add or replace a target"), saveNotificationTarget);
    api::Target& target = *request.mutable_target();
    target.set_severity(api::Event::WARNING);
    addTextOption(save, "name", *target.mutable_name())->required();
    addTextOption(save, "address", *target.mutable_address(), Text::tr("A URL, or email addresses between commas"))
        ->required();
    addEnumOption(save, "--severity", target, &api::Target::set_severity);
    addTextOption(save, "--filter", *target.mutable_filter())->check(isFilter());
    addCommandWithName<api::TestTarget>(commands, targets, "test", Text::tr("Send a test message"));
    addCommandWithName<api::RemoveTarget>(commands, targets, "remove", Text::tr("Delete a target"));
    addScheduleCommands(commands);
}

} // namespace meshdeck::cli
