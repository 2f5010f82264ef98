#include "models/views/rollout_format.h"

#include "models/api/rollout_state.h"
#include "models/base/bytes.h"
#include "models/base/calendar.h"
#include "models/views/display.h"

#include <QDateTime>
#include <QLocale>
#include <absl/strings/str_join.h>

namespace meshdeck::views {

namespace {

std::vector<Fact> pairsOf(std::initializer_list<std::pair<QString, QString>> pairs)
{
    std::vector<Fact> facts;
    for (const auto& [label, value] : pairs) {
        if (!value.isEmpty())
            facts.push_back({{label, value}});
    }
    return facts;
}

QString roughly(Duration duration)
{
    return formatDuration(duration > 10min ? std::chrono::round<std::chrono::minutes>(duration) : duration);
}

QString activationText(const api::RolloutPlan& plan)
{
    QStringList parts;
    if (plan.manual())
        parts << Text::tr("By hand");
    else if (plan.has_activate_ms())
        parts << Text::tr("From %1").arg(timeIn(plan, plan.activate_ms()));
    if (!plan.window().empty())
        parts << Text::tr("Within %1 (%2)").arg(shown(plan.window()), shown(plan.zone()));
    return parts.isEmpty() ? Text::tr("At once") : parts.join(" · ");
}

QString runningStatus(const api::Rollout& rollout, Instant now)
{
    using R = api::Rollout;
    const QString until = timeIn(rollout.plan(), rollout.phase_end_ms());
    const QString wave = waveName(rollout.wave());
    switch (rollout.phase()) {
    case R::TRANSFERRING:
        return Text::tr("Sending the image: %1% delivered.").arg(static_cast<int>(100 * rollout.delivered()));
    case R::OUTSIDE_HOURS: return Text::tr("Outside the allowed hours. Sending goes on %1.").arg(until);
    case R::SCHEDULED: return Text::tr("The image is in place. Activation begins %1.").arg(until);
    case R::AWAITING_ACTIVATION: return Text::tr("The image is in place, and waits for you to activate it.");
    case R::SOAKING:
        if (rollout.soak_prolonged())
            return Text::tr("%1 soaks longer, since its health looks worse but that can still be chance.").arg(wave);
        if (rollout.awaited_in_soak() > 0)
            return Text::tr("%1 has soaked, and waits to hear from %Ln device(s).", nullptr,
                            static_cast<int>(rollout.awaited_in_soak()))
                .arg(wave);
        return Text::tr("%1 is soaking for another %2.")
            .arg(wave, roughly(std::max<Duration>(fromUnixMillis(rollout.phase_end_ms()) - now, 0s)));
    case R::AWAITING_APPROVAL: return Text::tr("%1 is done. The next wave waits for your approval.").arg(wave);
    case R::AWAITING_DEVICES:
        return Text::tr("Waiting for %Ln unreachable device(s), for up to %1.", nullptr,
                        static_cast<int>(rollout.devices().away() + rollout.devices().cut_off()))
            .arg(formatDuration(Seconds(rollout.plan().wait_s())));
    case R::WATCHING: return Text::tr("All are done. Devices that match later are taken in.");
    default: return Text::tr("%1 is being activated.").arg(wave);
    }
}

QString slowestPanText(const api::Forecast& forecast)
{
    if (forecast.slowest_pan().empty() || !forecast.has_pace())
        return shown(forecast.slowest_pan());
    return Text::tr("%1, at about %2 packets a second with answers")
        .arg(shown(forecast.slowest_pan()), QLocale().toString(forecast.pace(), 'g', 3));
}

} // namespace

QString shortHash(const api::Image& image)
{
    return toHex(asBytes(image.hash())).left(12);
}

std::vector<Fact> factsOf(const api::Image& image)
{
    const auto bytes = [](std::uint32_t count) { return Text::tr("%1 bytes").arg(formatCount(count)); };
    return pairsOf(
        {{Text::tr("Version"), shown(image.version())},
         {Text::tr("Hardware"), shown(image.hardware())},
         {Text::tr("Sub-hardware"), shown(image.sub_hardware())},
         {Text::tr("Name"), shown(image.name())},
         {Text::tr("Built"), shown(image.build_date())},
         {Text::tr("Branch"), shown(image.branch())},
         {Text::tr("Commit"), shown(image.commit())},
         {Text::tr("Flags"), image.flags() == 0 ? QString() : "0x" + QString::number(image.flags(), 16)},
         {Text::tr("Kernel"), shown(image.kernel())},
         {Text::tr("Sub-kernel"), shown(image.sub_kernel())},
         {Text::tr("Size"), bytes(image.size())},
         {Text::tr("Signature"),
          image.trailer_size() == 0 ? Text::tr("None") : Text::tr("%1, not checked").arg(bytes(image.trailer_size()))},
         {Text::tr("Header CRC"), image.crc() ? Text::tr("Correct") : Text::tr("None")},
         {Text::tr("File"), shown(image.file_name())},
         {Text::tr("SHA-256"), toHex(asBytes(image.hash()))}});
}

QString stageName(api::RolloutDevice::Stage stage)
{
    return QStringList{Text::tr("Pending"),   Text::tr("Receiving"), Text::tr("Ready"),  Text::tr("Activating"),
                       Text::tr("Succeeded"), Text::tr("Failed"),    Text::tr("Skipped")}
        .value(stage);
}

std::uint32_t countOf(const api::Rollout::Counts& counts, api::RolloutDevice::Stage stage)
{
    return QList{counts.pending(),   counts.receiving(), counts.ready(),  counts.activating(),
                 counts.succeeded(), counts.failed(),    counts.skipped()}
        .value(stage);
}

QString waveName(std::uint32_t wave)
{
    return wave == 0 ? Text::tr("Canary") : Text::tr("Wave %1").arg(wave);
}

QString timeIn(const api::RolloutPlan& plan, std::int64_t millis)
{
    return formatInZone(fromUnixMillis(millis), parseZone(toText(plan.zone())).value_or(QTimeZone::utc()));
}

QString stateName(const api::Rollout& rollout)
{
    using R = api::Rollout;
    switch (rollout.state()) {
    case R::PAUSED: return Text::tr("Paused");
    case R::HALTED: return Text::tr("Halted");
    case R::ABORTING: return Text::tr("Aborting");
    case R::ABORTED: return Text::tr("Aborted");
    case R::FINISHED: return Text::tr("Finished");
    default: break;
    }
    if (rollout.phase() == R::AWAITING_ACTIVATION || rollout.phase() == R::AWAITING_APPROVAL)
        return Text::tr("Waiting for you");
    return rollout.phase() == R::SCHEDULED || rollout.phase() == R::OUTSIDE_HOURS ? Text::tr("Scheduled")
                                                                                  : Text::tr("Running");
}

QString statusOf(const api::Rollout& rollout, Instant now)
{
    const api::Rollout::Counts& devices = rollout.devices();
    switch (rollout.state()) {
    case api::Rollout::RUNNING:
        if (const Duration left = fromUnixMillis(rollout.forecast().end_ms()) - now;
            left > 0s && devices.pending() + devices.receiving() + devices.ready() + devices.activating() >
                             devices.away() + devices.cut_off())
            return Text::tr("%1 About %2 to go.").arg(runningStatus(rollout, now), roughly(left));
        return runningStatus(rollout, now);
    case api::Rollout::PAUSED:
        return Text::tr("Nothing is sent, and loads still to come are cancelled.") + ' ' + armedText(rollout);
    case api::Rollout::HALTED:
        return rollout.armed() == 0 ? api::whyHalted(rollout).toString()
                                    : api::whyHalted(rollout).toString() + ' ' + armedText(rollout);
    case api::Rollout::ABORTING:
        return Text::tr("Cancelling, or following to its end, the load of %Ln device(s).", nullptr,
                        static_cast<int>(devices.activating())) +
               ' ' + armedText(rollout);
    default:
        return Text::tr("%1 succeeded, %2 failed, %3 skipped.")
            .arg(formatCount(devices.succeeded()), formatCount(devices.failed()), formatCount(devices.skipped()));
    }
}

QString armedText(const api::Rollout& rollout)
{
    if (rollout.armed() == 0)
        return Text::tr("No device is armed.");
    return Text::tr("%Ln device(s) still armed may restart.", nullptr, static_cast<int>(rollout.armed()));
}

QStringList warningsIn(const api::ControlRollout::Reply& reply)
{
    QStringList warnings;
    const bool hasStopped = reply.rollout().state() != api::Rollout::RUNNING;
    if (hasStopped && reply.not_listening() && reply.rollout().armed() > 0)
        warnings << Text::tr(
            "No service is running to tell the armed devices. Start one now, or they will restart as planned.");
    if (reply.has_not_stored())
        warnings << Text::tr("This is in force, but it is not stored yet. Keep the service running until it is. %1")
                        .arg(shown(reply.not_stored()));
    return warnings;
}

double progressOf(const api::Rollout& rollout)
{
    const api::Rollout::Counts& devices = rollout.devices();
    const double done = devices.succeeded() + devices.failed() + devices.skipped();
    return 0.8 * rollout.delivered() + 0.2 * done / std::max(devices.total(), 1U);
}

std::vector<Fact> factsOf(const api::RolloutPlan& plan)
{
    QStringList waves;
    if (plan.canaries() > 0)
        waves << Text::tr("%Ln canary(s)", nullptr, static_cast<int>(plan.canaries()));
    for (const std::uint32_t percent : plan.waves())
        waves << QString("%1%").arg(percent);
    QStringList between;
    if (plan.soak_s() > 0)
        between << Text::tr("Soak for %1").arg(formatDuration(Seconds(plan.soak_s())));
    if (plan.canaries() > 0 && (plan.soak_s() > 0 || !plan.no_soak()))
        between << Text::tr("Canaries soak for at least a report interval");
    if (plan.approval())
        between << Text::tr("Wait for approval");
    const QString delivery =
        QStringList{Text::tr("Automatic"), Text::tr("Multicast"), Text::tr("Unicast")}.value(plan.delivery());
    const QString pace = plan.finds_pace() ? Text::tr("at the pace that each PAN takes well")
                                           : Text::tr("%1 packets a second per PAN").arg(plan.rate());
    return pairsOf(
        {{Text::tr("Filter"), shown(plan.filter())},
         {Text::tr("Later matches"), plan.take_later() ? Text::tr("Taken in") : QString()},
         {Text::tr("Delivery"),
          Text::tr("%1 · blocks of %2 bytes · %3").arg(delivery).arg(plan.block_size()).arg(pace)},
         {Text::tr("Hours"),
          plan.hours().empty() ? QString() : QString("%1 (%2)").arg(shown(plan.hours()), shown(plan.zone()))},
         {Text::tr("Waves"), waves.join(", ")},
         {Text::tr("Between waves"), between.join(" · ")},
         {Text::tr("Halts"),
          (plan.canaries() > 0 ? Text::tr("If a canary fails, or more than %1%") : Text::tr("If more than %1% fail"))
              .arg(plan.failure_percent())},
         {Text::tr("Health"), plan.ignore_health() ? Text::tr("Only shown") : Text::tr("Halts if clearly worse")},
         {Text::tr("Watched fields"), shown(absl::StrJoin(plan.health_fields(), ", "))},
         {Text::tr("Activation"), activationText(plan)},
         {Text::tr("Timeouts"),
          Text::tr("%1 to come back · %2 for one that is down")
              .arg(formatDuration(Seconds(plan.comeback_s())), formatDuration(Seconds(plan.wait_s())))},
         {Text::tr("Backup"), plan.keep_backup() ? Text::tr("The image that each runs now") : QString()}});
}

std::vector<Fact> factsOf(const api::PreviewRollout::Targets& targets, const api::Image& image)
{
    QStringList hardware;
    for (const std::string& id : targets.other_hardware())
        hardware << shown(id);
    QStringList rollouts;
    for (const std::uint32_t id : targets.other_rollouts())
        rollouts << QString::number(id);
    std::vector<Fact> facts;
    const auto add = [&](const QString& label, std::uint32_t count, const QString& why) {
        facts.push_back({{label, formatCount(count), count > 0 ? why : QString()}});
    };
    add(Text::tr("Ready"), targets.ready(), Text::tr("Will be updated"));
    add(Text::tr("Down"), targets.down(), Text::tr("Waited for, then skipped"));
    add(Text::tr("Already current"), targets.current(), Text::tr("Left out: they report this image as running"));
    add(Text::tr("Wrong hardware"), targets.wrong_hardware(),
        Text::tr("Left out: %1, not %2")
            .arg(hardware.join(", "), shown(image.hardware() + ' ' + image.sub_hardware()).trimmed()));
    if (targets.too_big() > 0)
        add(Text::tr("Too small"), targets.too_big(),
            Text::tr("Left out: the image does not fit the slots of their profile"));
    add(Text::tr("In another rollout"), targets.busy(), Text::tr("Left out: in rollout %1").arg(rollouts.join(", ")));
    add(Text::tr("Unheard"), targets.unheard(), Text::tr("Left out: they have never registered"));
    return facts;
}

std::vector<Fact> transferFacts(const api::PreviewRollout::Reply& preview)
{
    const api::Forecast& forecast = preview.forecast();
    const api::RolloutPlan& plan = preview.plan();
    QStringList notes;
    for (const std::string& note : preview.notes())
        notes << shown(note);
    const auto devices = static_cast<int>(preview.targets().ready() + preview.targets().down());
    return pairsOf(
        {{Text::tr("Devices"),
          Text::tr("%1 in %Ln PAN(s), %2 by multicast", nullptr, static_cast<int>(preview.pans()))
              .arg(formatCount(static_cast<std::uint64_t>(devices)), formatCount(preview.multicast_pans()))},
         {Text::tr("Packets"), Text::tr("About %1, of which %2 carry the image's %3 blocks")
                                   .arg(formatCount(forecast.packets()), formatCount(forecast.block_packets()),
                                        formatCount(preview.blocks()))},
         {Text::tr("Answers"), Text::tr("About %1 from devices").arg(formatCount(forecast.answers()))},
         {Text::tr("Slowest PAN"), slowestPanText(forecast)},
         {Text::tr("Note"), notes.join(' ')},
         {Text::tr("Transfer"), Text::tr("About %1 at %2% loss, until %3")
                                    .arg(roughly(Duration(forecast.airtime_ms())))
                                    .arg(100 * plan.expected_loss())
                                    .arg(timeIn(plan, forecast.transfer_end_ms()))}});
}

std::vector<Fact> forecastFacts(const api::PreviewRollout::Reply& preview, Instant now)
{
    const api::Forecast& forecast = preview.forecast();
    std::vector<Fact> facts = transferFacts(preview);
    if (forecast.soak_ms() > 0)
        facts.push_back(
            {{Text::tr("Soaks"), Text::tr("About %1 in all; each lasts until its devices have reported after it")
                                     .arg(roughly(Duration(forecast.soak_ms())))}});
    const QString end =
        Text::tr("In about %1, %2")
            .arg(roughly(fromUnixMillis(forecast.end_ms()) - now), timeIn(preview.plan(), forecast.end_ms()));
    facts.push_back({{Text::tr("Finished"), forecast.has_end_ms() ? end : Text::tr("After you activate it")}});
    return facts;
}

QString reportHeader()
{
    return "eid,name,wave,state,reason,previous_firmware,activated,ended";
}

QString reportLine(const api::RolloutDevice& device)
{
    const auto time = [](bool known, std::int64_t millis) {
        return known ? QDateTime::fromMSecsSinceEpoch(millis, Qt::UTC).toString(Qt::ISODate) : QString();
    };
    return QStringList{toText(device.eid()),
                       csvCell(shown(device.name())),
                       QString::number(device.wave()),
                       toText(api::RolloutDevice::Stage_Name(device.stage())).toLower(),
                       csvCell(shown(device.reason())),
                       csvCell(shown(device.previous_firmware())),
                       time(device.has_activate_ms(), device.activate_ms()),
                       time(device.has_ended_ms(), device.ended_ms())}
        .join(',');
}

QStringList savedPlanColumns()
{
    return {Text::tr("Name"),   Text::tr("Kind"),  Text::tr("Targets"),
            Text::tr("Window"), Text::tr("Saved"), Text::tr("By")};
}

Fact savedPlanRow(const api::SavedPlan& saved)
{
    const api::RolloutPlan& plan = saved.plan();
    return {{shown(saved.name()), saved.reusable() ? Text::tr("Template") : Text::tr("Draft"),
             plan.eids().empty() ? shown(plan.filter()) : Text::tr("%Ln device(s)", nullptr, plan.eids_size()),
             shown(plan.window()), formatRelative(fromUnixMillis(saved.saved_ms()), wallClock()),
             shown(saved.author())}};
}

} // namespace meshdeck::views
