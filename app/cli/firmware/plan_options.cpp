#include "app/cli/firmware/plan_options.h"

#include "models/base/calendar.h"

namespace meshdeck::cli {

template <typename Value, typename Change>
CLI::Option* PlanOptions::add(CLI::App& command, const char* name, const QString& description, Change change)
{
    const auto keep = [this, change](const Value& value) {
        m_changes.emplace_back([change, value](Plan& plan) { std::invoke(change, plan, value); });
    };
    return command.add_option_function<Value>(name, keep, help(description));
}

CLI::Option* PlanOptions::addText(CLI::App& command, const char* name, std::string* (Plan::*field)(), const char* shape,
                                  const QString& description)
{
    return add<std::string>(command, name, description,
                            [field](Plan& plan, const std::string& text) { *(plan.*field)() = text; })
        ->type_name(shape);
}

void PlanOptions::addDuration(CLI::App& command, const char* name, void (Plan::*set)(std::uint32_t),
                              const QString& description)
{
    const auto change = [set](Plan& plan, const std::string& text) {
        (plan.*set)(static_cast<std::uint32_t>(std::chrono::round<Seconds>(*parseDuration(toText(text))).count()));
        if (set == &Plan::set_soak_s)
            plan.set_no_soak(plan.soak_s() == 0);
    };
    add<std::string>(command, name, description, change)->type_name("TIME")->check(isDuration());
}

void PlanOptions::addFlag(CLI::App& command, const char* name, void (Plan::*set)(bool), const QString& description)
{
    const auto keep = [this, set](std::int64_t times) {
        m_changes.emplace_back([set, times](Plan& plan) { (plan.*set)(times > 0); });
    };
    command.add_flag_function(name, keep, help(description));
}

void PlanOptions::declareFixed(CLI::App& command)
{
    addText(command, "--image", &Plan::mutable_image, "HASH", Text::tr("The image's hash, or its beginning"));
    add<std::string>(command, "--filter", Text::tr("The targets; '' is every device"),
                     [](Plan& plan, const std::string& text) {
                         plan.set_filter(text);
                         plan.clear_eids();
                     })
        ->type_name("Q")
        ->check(isFilter());
    add<std::string>(command, "--delivery", {}, [](Plan& plan, const std::string& name) {
        plan.set_delivery(name == "multicast" ? Plan::MULTICAST
                                              : (name == "unicast" ? Plan::UNICAST : Plan::AUTOMATIC));
    })->check(CLI::IsMember({"automatic", "multicast", "unicast"}));
    add<std::uint32_t>(command, "--block-size", Text::tr("In bytes (512)"), &Plan::set_block_size);
    add<std::uint32_t>(command, "--canaries", Text::tr("Devices that go first (1)"), &Plan::set_canaries);
    add<std::vector<std::string>>(
        command, "--health-fields",
        Text::tr("Added fields that the health gate watches too, such as errors,battery:low"),
        [](Plan& plan, const auto& names) { plan.mutable_health_fields()->Assign(names.begin(), names.end()); })
        ->delimiter(',');
    addFlag(command, "--take-later", &Plan::set_take_later,
            Text::tr("Take in devices that match later, until `rollout close`"));
}

void PlanOptions::declareChangeable(CLI::App& command)
{
    const CLI::Validator isWindow = validator(
        [](const QString& text) { return WeeklyWindow::parse(text, QTimeZone::utc()).map([](const auto&) {}); });
    command.add_option("--activate", m_activation, help(Text::tr("A TIME is like 2027-03-01T02:00, 02:00 or +2h")))
        ->type_name("now|TIME|manual")
        ->check(isTimeOr({"now", "manual"}));
    add<double>(command, "--rate", Text::tr("Packets a second into each PAN (as many as it takes well)"),
                [](Plan& plan, double rate) {
                    plan.set_rate(rate);
                    plan.clear_finds_pace();
                })
        ->check(CLI::Range(0.01, 5000.0));
    addText(command, "--name", &Plan::mutable_name, "TEXT", Text::tr("The rollout's name"));
    addText(command, "--hours", &Plan::mutable_hours, "WINDOW", Text::tr("When to send, such as 'Mon-Fri 22:00-06:00'"))
        ->check(isWindow);
    addText(command, "--window", &Plan::mutable_window, "WINDOW", Text::tr("When to activate"))->check(isWindow);
    addText(command, "--zone", &Plan::mutable_zone, "ZONE", Text::tr("Of the times, such as Europe/Berlin"))
        ->check(validator([](const QString& text) { return parseZone(text).map([](const auto&) {}); }));
    add<std::vector<std::uint32_t>>(
        command, "--waves", Text::tr("Percentages done after each wave, such as 10,50,100"),
        [](Plan& plan, const auto& waves) { plan.mutable_waves()->Assign(waves.begin(), waves.end()); })
        ->delimiter(',');
    add<double>(command, "--threshold", Text::tr("Halt above this percentage of failures (10)"),
                &Plan::set_failure_percent);
    addDuration(command, "--soak", &Plan::set_soak_s,
                Text::tr("Wait after each wave; with 0, not even the canaries soak"));
    addFlag(command, "--approval", &Plan::set_approval, Text::tr("Wait for `rollout approve` after each wave"));
    addDuration(command, "--comeback", &Plan::set_comeback_s,
                Text::tr("How long a device may take to come back (30m)"));
    addDuration(command, "--wait-for-down", &Plan::set_wait_s,
                Text::tr("How long to wait for a device that is down (24h)"));
    addFlag(command, "--ignore-health", &Plan::set_ignore_health,
            Text::tr("Do not halt when the updated devices do worse"));
    addFlag(command, "--keep-backup", &Plan::set_keep_backup,
            Text::tr("Have devices keep their present image as the backup"));
    add<double>(command, "--expected-loss", Text::tr("For the prediction, from 0 to 0.8 (as measured, or 0.1)"),
                &Plan::set_expected_loss);
}

Result<api::RolloutPlan> PlanOptions::appliedTo(api::RolloutPlan plan) const
{
    for (const auto& change : m_changes)
        change(plan);
    if (m_activation.empty())
        return plan;
    plan.set_manual(m_activation == "manual");
    plan.clear_activate_ms();
    if (plan.manual() || m_activation == "now")
        return plan;
    return parseZone(toText(plan.zone()))
        .and_then([this](const QTimeZone& zone) { return parseTime(toText(m_activation), zone, wallClock()); })
        .map([&](Instant time) {
            plan.set_activate_ms(unixMillis(time));
            return plan;
        });
}

} // namespace meshdeck::cli
