#include "models/base/calendar.h"
#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/wizard/steps.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"

#include "ui/widgets/week_grid.h"
#include <QCheckBox>
#include <QDateTime>
#include <QLineEdit>
#include <QRadioButton>

namespace meshdeck::ui {

namespace {

class ActivationStep final : public WizardStep {
public:
    ActivationStep()
        : WizardStep(Text::tr("Activation"),
                     Text::tr("When devices may restart with the new image. You can change it on the calendar."))
    {
        QRadioButton* atOnce = radioButton("atOnce", Text::tr("At once, as soon as they hold the image"));
        atOnce->setChecked(true);
        auto* form = new Form;
        const auto addOption = [form](QAbstractButton* option, QLineEdit* editor) {
            form->addWidget(option, form->rowCount(), 0);
            form->addWidget(editor, form->rowCount() - 1, 1, 1, 2);
            editor->setAccessibleName(option->text());
            connect(editor, &QLineEdit::textEdited, option, [option] { option->setChecked(true); });
        };
        form->addWide(atOnce);
        addOption(m_atTime, m_time);
        addCalendarAction(m_time);
        form->addWide(m_byHand);
        addOption(m_inWindow, m_window);
        auto* week = new WeekGrid(m_window, "windowGrid");
        connect(week, &WeekGrid::painted, m_inWindow, [this] { m_inWindow->setChecked(true); });
        form->addWide(week);
        form->addWide(m_first);
        form->addWide(m_backup);
        m_first->setObjectName("firstActivation");
        setContent(form);
    }

    void read(const api::RolloutPlan& plan) override
    {
        m_backup->setChecked(plan.keep_backup());
        m_window->setText(toText(plan.window()));
        m_inWindow->setChecked(!plan.window().empty());
        if (plan.has_activate_ms()) {
            const QTimeZone zone = parseZone(toText(plan.zone())).value_or(QTimeZone::utc());
            m_time->setText(QDateTime::fromMSecsSinceEpoch(plan.activate_ms(), zone).toString("yyyy-MM-dd HH:mm"));
            m_readTime = {m_time->text() + toText(plan.zone()), plan.activate_ms()};
            m_atTime->setChecked(true);
        }
        if (plan.manual())
            m_byHand->setChecked(true);
    }

    Result<> write(api::RolloutPlan& plan) const override
    {
        plan.set_keep_backup(m_backup->isChecked());
        plan.set_manual(m_byHand->isChecked());
        if (m_inWindow->isChecked()) {
            plan.set_window(m_window->text().trimmed().toStdString());
            if (plan.window().empty())
                return fail(Text::tr("Write the window like Mon-Fri 01:00-04:00."));
        }
        if (!m_atTime->isChecked())
            return {};
        if (m_readTime.first == m_time->text() + toText(plan.zone())) { // It keeps its seconds.
            plan.set_activate_ms(m_readTime.second);
            return {};
        }
        return parseZone(toText(plan.zone()))
            .and_then([this](const QTimeZone& zone) { return parseTime(m_time->text(), zone, wallClock()); })
            .map([&](Instant time) { plan.set_activate_ms(unixMillis(time)); });
    }

    void showPreview(const api::PreviewRollout::Reply& preview) override
    {
        const api::RolloutPlan& plan = preview.plan();
        const api::Forecast& forecast = preview.forecast();
        m_first->setText(forecast.has_activation_ms()
                             ? Text::tr("Times are in %1. Activation is expected to begin %2.")
                                   .arg(views::shown(plan.zone()), views::timeIn(plan, forecast.activation_ms()))
                             : Text::tr("The image is expected to be in place %1.")
                                   .arg(views::timeIn(plan, forecast.transfer_end_ms())));
    }

private:
    std::pair<QString, std::int64_t> m_readTime; ///< As it was shown, with its zone, and as it is.
    QRadioButton* m_atTime = radioButton("atTime", Text::tr("From a time"));
    QLineEdit* m_time = lineEdit("time", QDate::currentDate().addDays(1).toString(Qt::ISODate) + " 02:00");
    QCheckBox* m_inWindow = checkBox("inWindow", Text::tr("And only in a window"));
    QLineEdit* m_window = lineEdit("window", {}, Text::tr("Paint it below, or write Mon-Fri 01:00-04:00"));
    QRadioButton* m_byHand = radioButton("byHand", Text::tr("By hand"));
    QLabel* m_first = paragraph();
    QCheckBox* m_backup =
        checkBox("keepBackup", Text::tr("First have each device keep its present image as the backup"), true);
};

} // namespace

WizardStep* makeActivationStep()
{
    return new ActivationStep;
}

} // namespace meshdeck::ui
