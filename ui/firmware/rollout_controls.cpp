#include "ui/firmware/rollout_controls.h"

#include "models/base/calendar.h"
#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"

#include "ui/firmware/health_view.h"
#include "ui/firmware/wizard/edit_plan_dialog.h"
#include <QDialog>
#include <QLineEdit>

namespace meshdeck::ui {

namespace {

int unfinishedOf(const api::Rollout& rollout)
{
    const api::Rollout::Counts& devices = rollout.devices();
    return static_cast<int>(devices.total() - devices.succeeded() - devices.failed() - devices.skipped());
}

} // namespace

RolloutControls::RolloutControls(api::Client& client) : m_client(client)
{
    using R = api::Rollout;
    using Action = api::ControlRollout;
    setLayout(row({}));
    const auto add = [this](const QString& text, const char* name, const char* role, std::function<bool()> applies,
                            const std::function<void()>& run) {
        QPushButton* made = button(text, name, role);
        layout()->addWidget(made);
        made->hide();
        connect(made, &QPushButton::clicked, this, run);
        m_buttons.emplace_back(made, std::move(applies));
    };
    const auto sending = [this](Action::Action action) { return [this, action] { control(m_rollout.id(), action); }; };
    const auto isLive = [this] { return m_rollout.state() <= R::HALTED; };

    add(
        tr("Approve the next wave…"), "approve", "primary",
        [this] { return m_rollout.phase() == R::AWAITING_APPROVAL; },
        [this] {
            const auto next = std::find_if(m_rollout.waves().begin() + m_rollout.wave() + 1, m_rollout.waves().end(),
                                           [](const auto& wave) { return wave.total() > 0; });
            confirmOnHealth(Action::APPROVE,
                            tr("Activate the next %Ln device(s)?", nullptr,
                               next == m_rollout.waves().end() ? 0 : static_cast<int>(next->total())),
                            tr("Each restarts with the new image."), tr("Approve"));
        });
    add(
        tr("Activate now…"), "activate", "primary", [this, isLive] { return isLive() && m_rollout.plan().manual(); },
        [this] { reschedule(m_rollout, wallClock()); });
    add(
        tr("Resume"), "resume", "primary",
        [this] { return m_rollout.state() == R::PAUSED || m_rollout.state() == R::HALTED; }, [this] { resume(); });
    add(
        tr("Reschedule…"), "reschedule", nullptr, [this, isLive] { return isLive() && unfinishedOf(m_rollout) > 0; },
        [this] { askForTime(); });
    add(tr("Edit…"), "editPlan", nullptr, isLive, [this] { openEditPlanDialog(m_client, m_rollout, this); });
    add(tr("Pause"), "pause", nullptr, [this] { return m_rollout.state() == R::RUNNING; }, sending(Action::PAUSE));
    add(
        tr("Close enrolment"), "close", nullptr, [this] { return m_rollout.plan().take_later(); },
        sending(Action::CLOSE));
    add(
        tr("Retry…"), "retry", nullptr,
        [this, isLive] {
            return (isLive() || m_rollout.state() == R::FINISHED) &&
                   m_rollout.devices().failed() + m_rollout.devices().skipped() > 0;
        },
        [this] {
            confirmThen(Action::RETRY,
                        tr("Try up to %Ln device(s) again?", nullptr,
                           static_cast<int>(m_rollout.devices().failed() + m_rollout.devices().skipped())),
                        tr("Those that failed, or were skipped as unreachable, begin again. A halted rollout goes on."),
                        tr("Retry"));
        });
    add(
        tr("Roll back…"), "rollBack", nullptr, [this] { return m_rollout.devices().succeeded() > 0; },
        [this] { rollBack(); });
    add(tr("Abort…"), "abort", nullptr, isLive, [this] {
        confirmThen(Action::ABORT, tr("Abort the update of %Ln device(s)?", nullptr, unfinishedOf(m_rollout)),
                    tr("Loads still to come are cancelled. Devices that are already updated stay so.") + ' ' +
                        views::armedText(m_rollout),
                    tr("Abort"));
    });
}

void RolloutControls::setRollout(const api::Rollout& rollout)
{
    m_rollout = rollout;
    for (const auto& [button, applies] : m_buttons)
        button->setVisible(applies());
}

void RolloutControls::control(std::uint32_t id, api::ControlRollout::Action action, std::optional<Instant> time)
{
    api::ControlRollout request;
    request.set_id(id);
    request.set_action(action);
    if (time && *time > wallClock())
        request.set_activate_ms(unixMillis(*time));
    m_client.call(request, this, [this](const auto& reply) {
        Q_EMIT answered(reply ? views::warningsIn(*reply).join(' ') : reply.error().message);
    });
}

void RolloutControls::confirmThen(api::ControlRollout::Action action, const QString& question,
                                  const QString& consequence, const QString& verb)
{
    confirm(this, question, consequence, verb, [this, id = m_rollout.id(), action] { control(id, action); });
}

void RolloutControls::confirmOnHealth(api::ControlRollout::Action action, const QString& question,
                                      const QString& consequence, const QString& verb)
{
    auto* dialog = new FormDialog(question, verb, this);
    auto* health = new HealthView;
    health->setHealth(m_rollout.health());
    dialog->form().addWide(paragraph(consequence));
    dialog->form().addWide(health);
    dialog->setMinimumWidth(680);
    dialog->cancelOnEnter();
    connect(dialog, &FormDialog::submitted, this, [this, dialog, action, id = m_rollout.id()] {
        control(id, action);
        dialog->accept();
    });
    dialog->open();
}

void RolloutControls::resume()
{
    if (m_rollout.state() == api::Rollout::PAUSED)
        control(m_rollout.id(), api::ControlRollout::RESUME);
    else if (m_rollout.has_halted_for())
        confirmOnHealth(api::ControlRollout::RESUME,
                        tr("Go on with %Ln device(s), although the image is worse?", nullptr, unfinishedOf(m_rollout)),
                        tr("It does not halt again for the measures that are worse now."), tr("Resume"));
    else
        confirmThen(api::ControlRollout::RESUME,
                    tr("Go on with %Ln device(s) despite the failures?", nullptr, unfinishedOf(m_rollout)),
                    tr("It halts again if further devices fail."), tr("Resume"));
}

void RolloutControls::reschedule(const api::Rollout& rollout, Instant time)
{
    const bool isNow = time <= wallClock();
    const QString question = isNow ? tr("Begin to activate %Ln device(s) now?", nullptr, unfinishedOf(rollout))
                                   : tr("Activate %Ln device(s) from %1?", nullptr, unfinishedOf(rollout))
                                         .arg(views::timeIn(rollout.plan(), unixMillis(time)));
    confirm(this, question,
            rollout.plan().window().empty()
                ? tr("They restart wave by wave, once they hold the image.")
                : tr("They restart wave by wave, within the window %1.").arg(views::shown(rollout.plan().window())),
            isNow ? tr("Activate") : tr("Reschedule"),
            [this, id = rollout.id(), time] { control(id, api::ControlRollout::ACTIVATE, time); });
}

void RolloutControls::askForTime()
{
    auto* dialog = new FormDialog(tr("Reschedule the activation of %Ln device(s)", nullptr, unfinishedOf(m_rollout)),
                                  tr("Reschedule"), this);
    QLineEdit* text = dialog->addLine("time", tr("Activate from"), {}, tr("2027-03-01 02:00, 02:00 or +2h"));
    addCalendarAction(text);
    QLabel* meaning = paragraph(tr("The zone is %1.").arg(views::shown(m_rollout.plan().zone())));
    dialog->form().add({}, meaning);
    auto* save = dialog->findChild<QPushButton*>("save");
    save->setEnabled(false);

    const QTimeZone zone = parseZone(toText(m_rollout.plan().zone())).value_or(QTimeZone::utc());
    const auto read = [text, zone]() -> Result<Instant> {
        auto time = parseTime(text->text(), zone, wallClock());
        return time && *time < wallClock() - 1min ? fail(tr("That time is in the past.")) : time;
    };
    connect(text, &QLineEdit::textChanged, dialog, [=] {
        const auto time = read();
        meaning->setText(time ? formatInZone(*time, zone) : printable(time.error().message));
        save->setEnabled(time.has_value());
    });
    connect(dialog, &FormDialog::submitted, dialog, [this, dialog, read, id = m_rollout.id()] {
        if (const auto time = read())
            control(id, api::ControlRollout::ACTIVATE, *time);
        dialog->accept();
    });
    dialog->open();
}

void RolloutControls::rollBack()
{
    api::RollBack request;
    request.set_id(m_rollout.id());
    confirm(
        this,
        tr("Take %Ln device(s) back to the image from before?", nullptr,
           static_cast<int>(m_rollout.devices().succeeded())),
        tr("This rollout is aborted. An image that the library lacks is only loaded where a device still holds it."),
        tr("Roll back"), [this, request] {
            m_client.call(request, this, [this](const Result<api::RollBack::Reply>& reply) {
                Q_EMIT answered(reply ? QString() : reply.error().message);
                if (reply)
                    Q_EMIT rolledBack(reply->rollouts(0).id());
            });
        });
}

} // namespace meshdeck::ui
