#include "app/cli/firmware/firmware.h"
#include "app/cli/firmware/rollout_output.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/base/bytes.h"
#include "models/base/calendar.h"
#include "models/views/profile_format.h"
#include "models/views/rollout_format.h"

namespace meshdeck::cli {

namespace {

struct StartArguments {
    api::RolloutPlan plan;
    std::string activate = "now";
    const CLI::Option* soak = nullptr;
    bool wait = false;
    bool dryRun = false;
};

Result<> previewRollout(Invocation& invocation, const api::RolloutPlan& plan)
{
    api::PreviewRollout request;
    *request.mutable_plan() = plan;
    const auto preview = invocation.call(request);
    const auto library = invocation.call(api::ListImages());
    if (!preview || !library)
        return preview ? fail(library) : fail(preview);
    if (invocation.json) {
        printJson(messageToJson(*preview));
    } else {
        for (const api::Image& image : library->images()) {
            if (toHex(asBytes(image.hash())) == toText(preview->plan().image()))
                printFacts(views::factsOf(preview->targets(), image));
        }
        for (const auto& facts : {views::factsOf(preview->profiles()), views::factsOf(preview->plan()),
                                  views::forecastFacts(*preview, wallClock())}) {
            printLine({});
            printFacts(facts);
        }
    }
    return preview->has_obstacle() ? fail(ErrorCode::Conflict, toText(preview->obstacle())) : Result<>();
}

Result<> startRollout(Invocation& invocation, const StartArguments& arguments)
{
    api::StartRollout request;
    api::RolloutPlan& plan = *request.mutable_plan();
    plan = arguments.plan;
    plan.set_no_soak(arguments.soak->count() > 0 && plan.soak_s() == 0);
    plan.set_manual(arguments.activate == "manual");
    if (!plan.manual() && arguments.activate != "now") {
        const auto time = parseZone(toText(plan.zone())).and_then([&](const QTimeZone& zone) {
            return parseTime(toText(arguments.activate), zone, wallClock());
        });
        if (!time)
            return fail(time);
        plan.set_activate_ms(unixMillis(*time));
    }
    if (arguments.dryRun)
        return previewRollout(invocation, plan);

    const auto reply =
        (arguments.wait ? connectToWait(invocation) : Result<>()).and_then([&] { return invocation.call(request); });
    if (!reply)
        return fail(reply);
    for (const views::Fact& fact : views::factsOf(reply->targets(), reply->rollout().image())) {
        if (!fact.cells.last().isEmpty())
            printNote(QString("%1: %2. %3.").arg(fact.cells[0], fact.cells[1], fact.cells[2]));
    }
    for (const std::string& note : reply->notes())
        printNote(toText(note));
    if (arguments.wait)
        return waitForRollout(invocation, reply->rollout().id());
    printRollout(invocation, reply->rollout());
    if (invocation.hosted())
        printNote(Text::tr("No service is running. The rollout begins when one does."));
    return {};
}

} // namespace

void addRolloutStartCommand(Commands& commands, CLI::App& rollout)
{
    using Plan = api::RolloutPlan;
    auto [app, given] =
        commands.add(rollout, "start", Text::tr("Update the devices that match a filter"), startRollout);
    CLI::App& command = app;
    Plan& plan = given.plan;
    const auto addText = [&](const char* name, std::string* field, const char* shape, const QString& description) {
        return command.add_option(name, *field, help(description))->type_name(shape);
    };
    const auto addNumber = [&]<typename Number>(const char* name, void (Plan::*set)(Number),
                                                const QString& description) {
        return command.add_option_function<Number>(
            name, [&plan, set](Number value) { (plan.*set)(value); }, help(description));
    };
    const auto addDuration = [&](const char* name, void (Plan::*set)(std::uint32_t), const QString& description) {
        const auto take = [&plan, set](const std::string& text) {
            (plan.*set)(static_cast<std::uint32_t>(std::chrono::round<Seconds>(*parseDuration(toText(text))).count()));
        };
        return command.add_option_function<std::string>(name, take, help(description))
            ->type_name("TIME")
            ->check(isDuration());
    };
    const auto addFlag = [&](const char* name, void (Plan::*set)(bool), const QString& description) {
        command.add_flag_callback(name, [&plan, set] { (plan.*set)(true); }, help(description));
    };
    const CLI::Validator isWindow = validator(
        [](const QString& text) { return WeeklyWindow::parse(text, QTimeZone::utc()).map([](const auto&) {}); });

    addText("--image", plan.mutable_image(), "HASH", Text::tr("The image's hash, or its beginning"))->required();
    addText("--filter", plan.mutable_filter(), "Q", Text::tr("The targets; '' is every device"))
        ->required()
        ->check(isFilter());
    addText("--activate", &given.activate, "now|TIME|manual", Text::tr("A TIME is like 2027-03-01T02:00, 02:00 or +2h"))
        ->check(isTimeOr({"now", "manual"}));
    addNumber("--rate", &Plan::set_rate, Text::tr("Packets a second into each PAN (as many as it takes well)"))
        ->check(CLI::Range(0.01, 5000.0));
    CLI::Option* wait =
        command.add_flag("--wait", given.wait, help(Text::tr("Show progress; fail unless every device succeeds")));
    command.add_flag("--dry-run", given.dryRun, help(Text::tr("Only show the targets and the prediction")))
        ->excludes(wait);
    addText("--name", plan.mutable_name(), "TEXT", Text::tr("The rollout's name"));
    command
        .add_option_function<std::string>(
            "--delivery",
            [&plan](const std::string& name) {
                plan.set_delivery(name == "multicast" ? Plan::MULTICAST
                                                      : (name == "unicast" ? Plan::UNICAST : Plan::AUTOMATIC));
            })
        ->check(CLI::IsMember({"automatic", "multicast", "unicast"}));
    addNumber("--block-size", &Plan::set_block_size, Text::tr("In bytes (512)"));
    addText("--hours", plan.mutable_hours(), "WINDOW", Text::tr("When to send, such as 'Mon-Fri 22:00-06:00'"))
        ->check(isWindow);
    addText("--window", plan.mutable_window(), "WINDOW", Text::tr("When to activate"))->check(isWindow);
    addText("--zone", plan.mutable_zone(), "ZONE", Text::tr("Of the times, such as Europe/Berlin"))
        ->check(validator([](const QString& text) { return parseZone(text).map([](const auto&) {}); }));
    addNumber("--canaries", &Plan::set_canaries, Text::tr("Devices that go first (1)"));
    command
        .add_option_function<std::vector<std::uint32_t>>(
            "--waves", [&plan](const auto& waves) { plan.mutable_waves()->Assign(waves.begin(), waves.end()); },
            help(Text::tr("Percentages done after each wave, such as 10,50,100")))
        ->delimiter(',');
    addNumber("--threshold", &Plan::set_failure_percent, Text::tr("Halt above this percentage of failures (10)"));
    given.soak =
        addDuration("--soak", &Plan::set_soak_s, Text::tr("Wait after each wave; with 0, not even the canaries soak"));
    addFlag("--approval", &Plan::set_approval, Text::tr("Wait for `rollout approve` after each wave"));
    addDuration("--comeback", &Plan::set_comeback_s, Text::tr("How long a device may take to come back (30m)"));
    addDuration("--wait-for-down", &Plan::set_wait_s, Text::tr("How long to wait for a device that is down (24h)"));
    addFlag("--ignore-health", &Plan::set_ignore_health, Text::tr("Do not halt when the updated devices do worse"));
    addFlag("--keep-backup", &Plan::set_keep_backup, Text::tr("Have devices keep their present image as the backup"));
    addFlag("--take-later", &Plan::set_take_later, Text::tr("Take in devices that match later, until `rollout close`"));
    addNumber("--expected-loss", &Plan::set_expected_loss,
              Text::tr("For the prediction, from 0 to 0.8 (as measured, or 0.1)"));
}

} // namespace meshdeck::cli
