#include "models/base/calendar.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/wizard/steps.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/week_grid.h"
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QWidgetAction>

namespace meshdeck::ui {

namespace {

/// The page has no room for the grid, so it opens from a button in the field.
void addWeekAction(QLineEdit* hours)
{
    auto* menu = new QMenu(hours);
    auto* holder = new QWidgetAction(menu);
    QWidget* framed = widgetOf(column({new WeekGrid(hours, "hoursGrid")}));
    framed->layout()->setContentsMargins(space::s, space::xs, space::s, space::s);
    framed->setFixedWidth(560);
    framed->setAttribute(Qt::WA_NoMousePropagation);
    holder->setDefaultWidget(framed);
    menu->addAction(holder);
    QAction* paint = hours->addAction(icon("calendar"), QLineEdit::TrailingPosition);
    paint->setText(Text::tr("Paint the hours…"));
    QObject::connect(paint, &QAction::triggered, menu,
                     [=] { menu->popup(hours->mapToGlobal(hours->rect().bottomLeft())); });
}

class DeliveryStep final : public WizardStep {
public:
    DeliveryStep()
        : WizardStep(Text::tr("Delivery"),
                     Text::tr("How the image travels. Devices keep running their present one meanwhile."))
    {
        for (const QByteArray& id : QTimeZone::availableTimeZoneIds())
            m_zone->addItem(QString::fromUtf8(id));
        m_zone->setEditable(true);
        m_zone->setInsertPolicy(QComboBox::NoInsert);
        m_zone->setCurrentText(QString::fromUtf8(parseZone({})->id()));
        addWeekAction(m_hours);
        auto* form = new Form;
        form->add(Text::tr("Method"), m_method, Text::tr("Automatic is multicast where that takes less airtime."));
        form->add(Text::tr("Block size"), m_blockSize, Text::tr("In bytes, up to 832."));
        form->add(Text::tr("Packets a second"), m_rate, Text::tr("Into each PAN, and never above its budget."));
        form->add(Text::tr("Allowed hours"), m_hours, Text::tr("Such as 22:00-06:00 or Sat,Sun 00:00-24:00."));
        form->add(Text::tr("Time zone"), m_zone, Text::tr("Of these hours, and of the activation."));
        form->add(Text::tr("Expected loss"), m_loss, Text::tr("Only for the prediction."));
        form->addWide(m_forecast);
        form->setRowStretch(form->rowCount() - 1, 1);
        setContent(form, true);
    }

    void read(const api::RolloutPlan& plan) override
    {
        m_method->setCurrentIndex(plan.delivery());
        m_blockSize->setText(plan.has_block_size() ? QString::number(plan.block_size()) : QString());
        m_rate->setText(plan.has_rate() && !plan.finds_pace() ? QString::number(plan.rate()) : QString());
        m_loss->setText(plan.has_expected_loss() ? QString("%1%").arg(100 * plan.expected_loss()) : QString());
        m_hours->setText(toText(plan.hours()));
        if (!plan.zone().empty())
            m_zone->setCurrentText(toText(plan.zone()));
    }

    void lockFixedParts() override
    {
        m_method->setEnabled(false);
        m_blockSize->setEnabled(false);
        m_forecast->hide();
    }

    Result<> write(api::RolloutPlan& plan) const override
    {
        const bool hasRate = !m_rate->text().trimmed().isEmpty();
        const Result<double> rate = hasRate ? numberIn(m_rate, Text::tr("Packets a second")) : 0.0;
        const bool hasLoss = !m_loss->text().trimmed().isEmpty();
        const Result<double> loss = hasLoss ? numberIn(m_loss, Text::tr("Expected loss")) : 0.0;
        if (!rate || !loss)
            return rate ? fail(loss) : fail(rate);
        plan.set_delivery(static_cast<api::RolloutPlan::Delivery>(m_method->currentIndex()));
        if (hasRate)
            plan.set_rate(*rate);
        if (hasLoss)
            plan.set_expected_loss(*loss / 100);
        plan.set_hours(m_hours->text().trimmed().toStdString());
        plan.set_zone(m_zone->currentText().toStdString());
        if (m_blockSize->text().trimmed().isEmpty())
            return {};
        return countIn(m_blockSize, Text::tr("Block size")).map([&](std::uint32_t size) { plan.set_block_size(size); });
    }

    void showPreview(const api::PreviewRollout::Reply& preview) override
    {
        m_forecast->setFacts({{{Text::tr("Prediction")}, {}, views::transferFacts(preview)}});
        m_blockSize->setPlaceholderText(QString::number(preview.plan().block_size()));
    }

private:
    QComboBox* m_method = comboBox("delivery", {Text::tr("Automatic"), Text::tr("Multicast"), Text::tr("Unicast")});
    QLineEdit* m_blockSize = lineEdit("blockSize");
    QLineEdit* m_rate = lineEdit("rate", {}, Text::tr("As many as it takes well"));
    QLineEdit* m_hours = lineEdit("hours", {}, Text::tr("Always"));
    QComboBox* m_zone = comboBox("zone");
    QLineEdit* m_loss = lineEdit("loss", {}, Text::tr("As measured, or else 10%"));
    FactView* m_forecast = new FactView(FactView::Shape::Sections, {{}, {}}, "forecast");
};

} // namespace

WizardStep* makeDeliveryStep()
{
    return new DeliveryStep;
}

} // namespace meshdeck::ui
