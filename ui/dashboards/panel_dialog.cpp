#include "ui/dashboards/panel_dialog.h"

#include "models/api/paths.pb.h"
#include "models/base/eui64.h"
#include "models/views/device_columns.h"
#include "models/views/panel_format.h"
#include "models/views/path_format.h"
#include "ui/chart/quantity_box.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>

namespace meshdeck::ui {

PanelDialog::PanelDialog(api::Client& client, std::optional<api::Panel> present, QWidget* parent)
    : FormDialog(present ? tr("Edit the panel") : tr("Add a panel"), present ? tr("Save") : tr("Add"), parent),
      m_present(std::move(present).value_or(api::Panel())),
      m_choice(comboBox("kind", {tr("Median and spread"), tr("A line for each PAN"), tr("A line for each group"),
                                 tr("A line for each firmware version"), tr("A line for each device"), tr("Histogram"),
                                 tr("Single figure"), tr("Top ten"), tr("Loss of flows"), tr("Delay of flows"),
                                 tr("Registrations and reports"), tr("Availability")})),
      m_figure(comboBox("figure")), m_quantity(new QuantityBox(client, "quantity")),
      m_lowest(checkBox("lowest", tr("The lowest values"), m_present.lowest())),
      m_filter(lineEdit("filter", toText(m_present.filter()), tr("All devices, or a filter"))),
      m_eids(lineEdit("eids", {}, tr("Up to eight EIDs"))), m_flows(new QListWidget),
      m_title(lineEdit("title", toText(m_present.title()), tr("What it shows")))
{
    if (choiceFor(m_present) == Choice::AsPinned)
        m_choice->addItem(tr("As it was pinned"));
    m_choice->setMaxVisibleItems(m_choice->count());
    m_choice->setCurrentIndex(static_cast<int>(choiceFor(m_present)));
    for (int figure = 0; figure < api::Panel::Figure_ARRAYSIZE; ++figure)
        m_figure->addItem(views::figureName(static_cast<api::Panel::Figure>(figure)));
    m_figure->setCurrentIndex(m_present.figure());
    QStringList eids;
    for (const std::string& eid : m_present.eids())
        eids << toText(eid);
    m_eids->setText(eids.join(", "));
    m_flows->setObjectName("flows");

    form().add(tr("Show"), m_choice);
    form().add(tr("Figure"), m_figure);
    form().add(tr("Field"), m_quantity);
    form().add({}, m_lowest);
    form().add(tr("Filter"), m_filter);
    form().add(tr("Devices"), m_eids);
    form().add(tr("Flows"), m_flows);
    form().add(tr("Title"), m_title);
    showRowsOfChoice();
    m_quantity->choose(toText(m_present.field()));
    listFlows(client);
    for (const QComboBox* box : {m_choice, m_figure})
        connect(box, &QComboBox::currentIndexChanged, this, &PanelDialog::showRowsOfChoice);
    m_choice->setFocus();
}

PanelDialog::Choice PanelDialog::choiceFor(const api::Panel& panel)
{
    if (panel.kind() >= api::Panel::OBSERVED_VALUE || !(panel.pan() + panel.group() + panel.firmware()).empty())
        return Choice::AsPinned;
    if (panel.kind() != api::Panel::HISTORY) // From there on the two have the same order.
        return static_cast<Choice>(static_cast<int>(Choice::Lines) + panel.kind());
    return panel.eids().empty() ? static_cast<Choice>(panel.split()) : Choice::Lines;
}

PanelDialog::Choice PanelDialog::choice() const
{
    return static_cast<Choice>(m_choice->currentIndex());
}

void PanelDialog::listFlows(api::Client& client)
{
    client.call(api::ListFlows(), this, [this](const Result<api::ListFlows::Reply>& reply) {
        if (!reply)
            return;
        for (const api::Flow& flow : reply->flows()) {
            auto* item = new QListWidgetItem(views::titleOf(flow), m_flows);
            item->setData(Qt::UserRole, QVariant::fromValue<qulonglong>(flow.id()));
            item->setCheckState(std::ranges::count(m_present.ids(), flow.id()) > 0 ? Qt::Checked : Qt::Unchecked);
        }
    });
}

void PanelDialog::showRowsOfChoice()
{
    const bool isCount = choice() == Choice::Figure && m_figure->currentIndex() == api::Panel::DEVICES;
    const bool isPinnedHistory = choice() == Choice::AsPinned && m_present.kind() == api::Panel::HISTORY;
    m_quantity->setForHistory(choice() <= Choice::Lines || isPinnedHistory);
    form().setRowVisible(m_figure, choice() == Choice::Figure);
    form().setRowVisible(m_quantity, (choice() <= Choice::Top && !isCount) || isPinnedHistory);
    form().setRowVisible(m_lowest, choice() == Choice::Top);
    form().setRowVisible(m_filter,
                         (choice() <= Choice::Top && choice() != Choice::Lines) || choice() == Choice::Availability);
    form().setRowVisible(m_eids, choice() == Choice::Lines);
    form().setRowVisible(m_flows, choice() == Choice::Loss || choice() == Choice::Delay);
    form().activate();
    adjustSize();
}

Result<> PanelDialog::writeSubjects(api::Panel& panel) const
{
    if (!m_filter->isHidden()) {
        panel.set_filter(m_filter->text().trimmed().toStdString());
        return views::checkFilterSyntax(m_filter->text());
    }
    for (int index = 0; !m_flows->isHidden() && index < m_flows->count(); ++index) {
        if (m_flows->item(index)->checkState() == Qt::Checked)
            panel.add_ids(m_flows->item(index)->data(Qt::UserRole).toULongLong());
    }
    if (m_eids->isHidden())
        return {};
    for (const QString& text : m_eids->text().split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts)) {
        const auto eid = Eui64::parse(text.toStdString());
        if (!eid)
            return fail(eid);
        panel.add_eids(eid->toStdString());
    }
    return panel.eids().empty() ? fail(tr("Name at least one device.")) : Result<>();
}

Result<api::Panel> PanelDialog::panel() const
{
    api::Panel panel = choice() == Choice::AsPinned ? m_present : api::Panel();
    panel.set_column(m_present.column());
    panel.set_row(m_present.row());
    panel.set_width(m_present.width());
    panel.set_height(m_present.height());
    panel.set_title(m_title->text().trimmed().toStdString());
    if (!m_quantity->isHidden())
        panel.set_field(m_quantity->chosen().name.toStdString());
    if (choice() < Choice::Lines)
        panel.set_split(static_cast<api::GetHistory::Split>(choice()));
    else if (choice() != Choice::AsPinned)
        panel.set_kind(static_cast<api::Panel::Kind>(m_choice->currentIndex() - static_cast<int>(Choice::Lines)));
    if (choice() == Choice::Figure)
        panel.set_figure(static_cast<api::Panel::Figure>(m_figure->currentIndex()));
    panel.set_lowest(choice() == Choice::Top && m_lowest->isChecked());
    return writeSubjects(panel).map([&] { return panel; });
}

} // namespace meshdeck::ui
