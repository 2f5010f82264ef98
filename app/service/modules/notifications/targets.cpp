#include "app/service/modules/notifications/notification_module.h"

#include "models/api/shift_topics.h"
#include "models/base/listing.h"
#include "models/notify/messages.h"
#include "models/query/filter.h"
#include "models/store/notification_tables.h"

#include <QUrl>

namespace meshdeck::service {
namespace {

Result<> checkTarget(const api::Target& target, const ReadView& view)
{
    if (Result<> titled = checkTitle(toText(target.name())); !titled)
        return titled;
    if (target.name() == notify::settingTarget || target.name().starts_with(notify::reportTarget))
        return fail(ErrorCode::Conflict,
                    Text::tr("That name stands for the setting `webhook` or for a scheduled report. Choose another."));
    if (!api::Target::Kind_IsValid(target.kind()) || !api::Event::Severity_IsValid(target.severity()))
        return fail(Text::tr("The service does not know that kind of target or that severity."));
    if (const auto filter = query::Filter::parse(toText(target.filter()), wallClock(), view.filterNames()); !filter)
        return fail(filter);
    if (target.kind() == api::Target::EMAIL)
        return notify::parseEmailAddresses(toText(target.address())).map([](const QStringList&) {});
    if (!isHttpUrl(toText(target.address())))
        return fail(Text::tr("A webhook needs an http or https URL."));
    return {};
}

Result<api::SaveTarget::Reply> keepTarget(NotificationModule& notifications, api::Target target,
                                          Transaction& transaction)
{
    constexpr std::size_t maxTargets = 32;
    if (notifications.targets.size() >= maxTargets && !notifications.targets.contains(target.name()))
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 targets.").arg(maxTargets));
    target.clear_waiting();
    target.clear_problem();
    notifications.targets[target.name()] = target;
    notifications.reconfigure();
    transaction.write([target](store::Database& database) { return store::saveTarget(database, target); });
    return api::SaveTarget::Reply();
}

tl::unexpected<Error> noSuchTarget(const std::string& name)
{
    return fail(ErrorCode::NotFound, Text::tr("There is no target “%1”.").arg(toText(name)));
}

api::ListTargets::Reply listTargets(const NotificationModule& notifications, api::Token::Role role)
{
    api::ListTargets::Reply reply;
    for (api::Target& target : notifications.allTargets()) {
        const notify::Outbox::Status status = notifications.statusOf(target.name());
        target.set_waiting(static_cast<std::uint32_t>(status.waiting));
        target.set_problem(status.problem.toStdString());
        if (target.kind() == api::Target::WEBHOOK && role != api::Token::ADMIN) // A URL is often its password.
            target.set_address(QUrl(toText(target.address())).host().toStdString());
        *reply.add_targets() = std::move(target);
    }
    return reply;
}

/// On the worker.
void testTarget(Runtime& runtime, const NotificationModule& notifications, const Call<api::TestTarget>& call)
{
    const std::vector<api::Target> all = notifications.allTargets();
    const auto target = std::ranges::find(all, call.request().name(), &api::Target::name);
    if (target == all.end()) {
        call.reply(noSuchTarget(call.request().name()));
        return;
    }
    notify::Delivery delivery{*target, std::vector<api::Notification>(1)};
    api::Event& note = *delivery.notifications.front().mutable_alarm() =
        events::eventOf(api::Event::SERVICE, Text::phrase("This is a test by %1.").arg(call.user()));
    note.set_subject("test");
    note.set_time_ms(unixMillis(wallClock()));
    runtime.onApiThread([&sender = notifications.sender(), delivery, call] {
        sender.send(delivery, [call](const Result<>& outcome) {
            call.reply(outcome.map([] { return api::TestTarget::Reply(); }));
        });
    });
}

} // namespace

void addTargets(Runtime& runtime, NotificationModule& notifications)
{
    addStagedQuery<api::ListTargets>(
        runtime, api::Token::VIEWER, "Lists where notifications go, and what waits for each target.",
        [&runtime, &notifications](const auto& call, const ReadView&) {
            runtime.onWorker([&notifications, call] { call.reply(listTargets(notifications, call.role())); });
        });
    addStagedCommand<api::SaveTarget>(
        runtime, api::Token::ADMIN, "Adds or replaces a target for notifications.", api::topic::notifications,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Saved the target %1.").arg(toText(request.target().name()))};
        },
        [&notifications](const auto& call, const ReadView& view) {
            if (const Result<> checked = checkTarget(call.request().target(), view); !checked)
                call.reply(fail(checked));
            else
                call.commit([&notifications, call](Transaction& transaction) {
                    return keepTarget(notifications, call.request().target(), transaction);
                });
        });
    addCommand<api::RemoveTarget>(
        runtime, api::Token::ADMIN, "Deletes a target, and what waits for it.", api::topic::notifications,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the target %1.").arg(toText(request.name()))};
        },
        [&notifications](const auto& request, Transaction& transaction) -> Result<api::RemoveTarget::Reply> {
            if (notifications.targets.erase(request.name()) == 0)
                return noSuchTarget(request.name());
            notifications.reconfigure();
            transaction.write([name = toText(request.name())](store::Database& database) {
                return store::deleteTarget(database, name);
            });
            return api::RemoveTarget::Reply();
        });
    addStagedCommand<api::TestTarget>(
        runtime, api::Token::OPERATOR, "Sends a target a test message.", noTopic,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Tested the target %1.").arg(toText(request.name()))};
        },
        [&runtime, &notifications](const auto& call, const ReadView&) {
            runtime.onWorker([&runtime, &notifications, call] { testTarget(runtime, notifications, call); });
        });
}

} // namespace meshdeck::service
