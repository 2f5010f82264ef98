#include "app/cli/firmware/rollout_output.h"

#include "app/cli/framework/output.h"
#include "app/net/termination.h"
#include "models/views/rollout_format.h"

#include "app/cli/framework/command.h"
#include <unistd.h>

namespace meshdeck::cli {

namespace {

/// Redraws one line on a terminal. Elsewhere it prints a line for each 5% and each new phase.
class ProgressBar {
public:
    void show(const api::Rollout& rollout)
    {
        constexpr int width = 20;
        const auto percent = static_cast<int>(100 * views::progressOf(rollout) + 0.001);
        const QString bar = QString("[%1] %2% %3/%4 ")
                                .arg(QString(percent * width / 100, '#').leftJustified(width, '.'))
                                .arg(percent, 3)
                                .arg(rollout.devices().succeeded())
                                .arg(rollout.devices().total());
        const QString line = printable(bar + views::statusOf(rollout, wallClock()));
        const std::tuple step(percent / 5, int{rollout.state()}, int{rollout.phase()}, rollout.wave());
        if (m_isTerminal) // Without wrapping, or a narrow window would fill with copies.
            std::fputs(("\r\x1b[?7l" + line + "\x1b[K\x1b[?7h").toUtf8().constData(), stderr);
        else if (m_step != step) {
            m_step = step;
            printNote(line);
        }
    }

    void end() const
    {
        if (m_isTerminal)
            std::fputs("\n", stderr);
    }

private:
    bool m_isTerminal = isatty(STDERR_FILENO) != 0;
    std::tuple<int, int, int, std::uint32_t> m_step{-1, 0, 0, 0};
};

Result<> outcomeOf(Invocation& invocation, const api::Rollout& rollout)
{
    const api::Rollout::Counts& devices = rollout.devices();
    if (rollout.state() == api::Rollout::FINISHED && devices.succeeded() == devices.total())
        return {};
    for (const auto stage : {api::RolloutDevice::FAILED, api::RolloutDevice::SKIPPED}) {
        api::ListRolloutDevices request;
        request.set_id(rollout.id());
        request.set_stage(stage);
        request.set_limit(5);
        const auto reply = invocation.call(request).value_or(api::ListRolloutDevices::Reply());
        for (const api::RolloutDevice& device : reply.devices())
            printNote(toText(device.eid()) + ": " + toText(device.reason()));
    }
    return fail(Text::tr("Rollout %1: %2. %3")
                    .arg(rollout.id())
                    .arg(views::stateName(rollout), views::statusOf(rollout, wallClock())));
}

} // namespace

void printRollout(const Invocation& invocation, const api::Rollout& rollout)
{
    if (invocation.json) {
        printJson(messageToJson(rollout));
        return;
    }
    printLine(
        Text::tr("Rollout %1, %2: %3. %4")
            .arg(rollout.id())
            .arg(toText(rollout.plan().name()), views::stateName(rollout), views::statusOf(rollout, wallClock())));
    QStringList header{Text::tr("WAVE")};
    for (int stage = 0; stage < api::RolloutDevice::Stage_ARRAYSIZE; ++stage)
        header << views::stageName(static_cast<api::RolloutDevice::Stage>(stage)).toUpper();
    TextTable table(header);
    for (std::uint32_t wave = 0; const api::Rollout::Counts& counts : rollout.waves()) {
        QStringList row{views::waveName(wave++)};
        for (int stage = 0; stage < api::RolloutDevice::Stage_ARRAYSIZE; ++stage)
            row << formatCount(views::countOf(counts, static_cast<api::RolloutDevice::Stage>(stage)));
        if (counts.total() > 0)
            table.add(row);
    }
    table.print();
}

Result<> connectToWait(Invocation& invocation)
{
    return invocation.connect(invocation.serviceOptions(service::Options::Role::Server));
}

Result<> waitForRollout(Invocation& invocation, std::uint32_t id)
{
    bool isInterrupted = false;
    const net::TerminationWatch termination([&] { isInterrupted = true; });
    api::GetRollout request;
    request.set_id(id);
    for (ProgressBar bar; !isInterrupted;) {
        const auto reply = invocation.call(request);
        if (!reply)
            return fail(reply);
        const api::Rollout& rollout = reply->rollout();
        bar.show(rollout);
        if (rollout.state() != api::Rollout::RUNNING && rollout.state() != api::Rollout::ABORTING) {
            bar.end();
            printRollout(invocation, rollout);
            return outcomeOf(invocation, rollout);
        }
        waitFor(250ms);
    }
    return fail(Text::tr("Stopped waiting. Rollout %1 goes on whenever the service runs.").arg(id));
}

} // namespace meshdeck::cli
