#include "models/base/text.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/wizard/steps.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QRegularExpression>

namespace meshdeck::ui {

namespace {

class WavesStep final : public WizardStep {
public:
    WavesStep()
        : WizardStep(Text::tr("Waves"),
                     Text::tr("Devices restart with the new image a wave at a time, the mesh's leaves first."))
    {
        auto* form = new Form;
        form->add(Text::tr("Canaries"), m_canaries, Text::tr("They go first. If one fails, the rollout halts."));
        form->add(Text::tr("Then, up to"), m_waves, Text::tr("Percentages of the targets."));
        form->add({}, m_sizes);
        form->add(Text::tr("Halt above"), m_threshold,
                  Text::tr("Of failures, in the waves so far. No more are at risk at once."));
        form->add(
            Text::tr("Soak time"), m_soak,
            Text::tr("After each wave, and then until its devices have reported. With 0, not even the canaries soak."));
        form->add({}, widgetOf(column({m_health, m_approval}, 0)));
        form->add(Text::tr("Also compare"), m_fields, Text::tr("Added fields. Higher is worse, or lower after :low."));
        form->add(Text::tr("Reboot timeout"), m_comeback, Text::tr("A device that is not back by then has failed."));
        form->add(Text::tr("Wait if down"), m_wait, Text::tr("Then it is skipped. The waves go on meanwhile."));
        m_sizes->setObjectName("waveSizes");
        setContent(form);
    }

    void read(const api::RolloutPlan& plan) override
    {
        QStringList waves;
        for (const std::uint32_t percent : plan.waves())
            waves << QString("%1%").arg(percent);
        QStringList fields;
        for (const std::string& field : plan.health_fields())
            fields << toText(field);
        m_waves->setText(waves.isEmpty() ? "100%" : waves.join(", "));
        m_fields->setText(fields.join(", "));
        m_soak->setText(plan.soak_s() > 0 || plan.no_soak() ? secondsText(plan.soak_s()) : QString());
        m_health->setChecked(!plan.ignore_health());
        m_approval->setChecked(plan.approval());
        if (plan.has_canaries())
            m_canaries->setText(QString::number(plan.canaries()));
        if (plan.has_failure_percent())
            m_threshold->setText(QString("%1%").arg(plan.failure_percent()));
        if (plan.has_comeback_s())
            m_comeback->setText(secondsText(plan.comeback_s()));
        if (plan.has_wait_s())
            m_wait->setText(secondsText(plan.wait_s()));
    }

    void lockFixedParts() override
    {
        m_canaries->setEnabled(false);
        m_fields->setEnabled(false);
    }

    Result<> write(api::RolloutPlan& plan) const override
    {
        for (const QString& percent : m_waves->text().split(QRegularExpression("[,;%\\s]+"), Qt::SkipEmptyParts))
            plan.add_waves(percent.toUInt());
        for (const QString& field : m_fields->text().split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts))
            plan.add_health_fields(field.toStdString());
        plan.set_ignore_health(!m_health->isChecked());
        plan.set_approval(m_approval->isChecked());
        using Plan = api::RolloutPlan;
        for (const auto& [value, set] : {std::pair(countIn(m_canaries, Text::tr("Canaries")), &Plan::set_canaries),
                                         {secondsIn(m_soak), &Plan::set_soak_s},
                                         {secondsIn(m_comeback), &Plan::set_comeback_s},
                                         {secondsIn(m_wait), &Plan::set_wait_s}}) {
            if (!value)
                return fail(value);
            (plan.*set)(*value);
        }
        plan.set_no_soak(plan.soak_s() == 0 && !m_soak->text().trimmed().isEmpty());
        return numberIn(m_threshold, Text::tr("The threshold")).map([&](double percent) {
            plan.set_failure_percent(percent);
        });
    }

    void showPreview(const api::PreviewRollout::Reply& preview) override
    {
        QStringList sizes;
        for (const std::uint32_t size : preview.wave_sizes()) {
            if (size > 0)
                sizes << formatCount(size);
        }
        m_sizes->setText(Text::tr("Devices in each wave: %1").arg(sizes.join(" → ")));
    }

private:
    QLineEdit* m_canaries = lineEdit("canaries", "1");
    QLineEdit* m_waves = lineEdit("waves", "10%, 50%, 100%");
    QLabel* m_sizes = paragraph({}, nullptr);
    QLineEdit* m_threshold = lineEdit("threshold", "10%");
    QLineEdit* m_soak = lineEdit("soak", "10m", Text::tr("Only the canaries"));
    QCheckBox* m_health =
        checkBox("health", Text::tr("Halt if the updated devices do clearly worse than the others"), true);
    QCheckBox* m_approval = checkBox("approval", Text::tr("Wait for my approval between waves"));
    QLineEdit* m_fields = lineEdit("healthFields", {}, "errors, battery:low");
    QLineEdit* m_comeback = lineEdit("comeback", "30m");
    QLineEdit* m_wait = lineEdit("wait", "24h");
};

} // namespace

WizardStep* makeWavesStep()
{
    return new WavesStep;
}

} // namespace meshdeck::ui
