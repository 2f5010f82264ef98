#include "ui/firmware/wizard/wizard_step.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {

WizardStep::WizardStep(const QString& title, const QString& explanation)
{
    setWindowTitle(title);
    setLayout(column({label(title, "title"), paragraph(explanation)}, space::s));
}

void WizardStep::hideHeading()
{
    for (const int heading : {0, 1})
        layout()->itemAt(heading)->widget()->hide();
}

void WizardStep::setContent(QLayout* content, bool stretches)
{
    auto* box = static_cast<QVBoxLayout*>(layout());
    box->addSpacing(space::m);
    box->addLayout(content, stretches ? 1 : 0);
    if (!stretches)
        box->addStretch(1);
    for (const QLineEdit* field : findChildren<QLineEdit*>())
        connect(field, &QLineEdit::textChanged, this, &WizardStep::changed);
    for (const QComboBox* choice : findChildren<QComboBox*>())
        connect(choice, &QComboBox::currentIndexChanged, this, &WizardStep::changed);
    for (const QAbstractButton* option : findChildren<QAbstractButton*>())
        connect(option, &QAbstractButton::toggled, this, &WizardStep::changed);
}

Result<double> WizardStep::numberIn(const QLineEdit* field, const QString& what)
{
    bool valid = false;
    const double number = field->text().remove('%').replace(',', '.').toDouble(&valid);
    return valid ? Result<double>(number) : fail(tr("%1 must be a number.").arg(what));
}

Result<std::uint32_t> WizardStep::countIn(const QLineEdit* field, const QString& what)
{
    bool valid = false;
    const std::uint32_t number = field->text().toUInt(&valid);
    return valid ? Result<std::uint32_t>(number) : fail(tr("%1 must be a whole number.").arg(what));
}

Result<std::uint32_t> WizardStep::secondsIn(const QLineEdit* field)
{
    if (field->text().trimmed().isEmpty())
        return 0;
    return parseDuration(field->text()).map([](Duration duration) {
        return static_cast<std::uint32_t>(std::chrono::round<Seconds>(duration).count());
    });
}

QString WizardStep::secondsText(std::uint32_t seconds)
{
    if (seconds % 60 != 0 || seconds == 0)
        return QString::number(seconds) + 's';
    return seconds % 3600 == 0 ? QString::number(seconds / 3600) + 'h' : QString::number(seconds / 60) + 'm';
}

Result<api::RolloutPlan> planOf(std::span<WizardStep* const> steps)
{
    api::RolloutPlan made;
    for (const WizardStep* step : steps) {
        if (const auto written = step->write(made); !written)
            return fail(written);
    }
    return made;
}

} // namespace meshdeck::ui
