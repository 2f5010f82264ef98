#include "ui/fields/fields_dialog.h"

#include "models/views/display.h"
#include "models/views/field_catalog.h"
#include "models/views/field_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"

#include <QLabel>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

class FieldsDialog final : public FormDialog {
public:
    FieldsDialog(api::Client& client, QWidget* parent)
        : FormDialog(Text::tr("Fields"), Text::tr("Add a field…"), parent), m_client(client),
          m_catalog(views::FieldCatalog::of(client))
    {
        callCancelClose();
        setMinimumWidth(820);
        m_fields->setAccessibleName(Text::tr("Fields"));
        m_fields->setPlaceholder(Text::tr("No field has been added yet."));
        m_schemas->setAccessibleName(Text::tr("Device makers' TLVs"));
        m_schemas->setPlaceholder(Text::tr("Load a .proto file to give a vendor's TLVs their names, types and forms."));
        m_schemas->setFixedHeight(110);
        QPushButton* load = button(Text::tr("Load a .proto file…"), "loadSchema");
        form().addWide(paragraph(
            Text::tr("Any number in a TLV, or a reading of an observed resource, can be a field. It is then a column, "
                     "a filter term such as field.battery<3.3, a history, a threshold and a colour on the map.")));
        form().addWide(m_fields);
        form().addWide(widgetOf(row({m_report, m_remove, nullptr})));
        form().addWide(label(Text::tr("Device makers' TLVs"), "heading"));
        form().addWide(m_schemas);
        form().addWide(widgetOf(row({load, m_unload, nullptr})));

        connect(this, &FormDialog::submitted, this, [this] { openNewFieldDialog(m_client, this); });
        connect(load, &QPushButton::clicked, this, [this] { openSchemaDialog(m_client, {}, this); });
        connect(m_report, &QPushButton::clicked, this, [this] { offerToReport(m_client, *chosenField(), this); });
        connect(m_remove, &QPushButton::clicked, this, &FieldsDialog::removeField);
        connect(m_unload, &QPushButton::clicked, this, &FieldsDialog::unloadSchema);
        connect(&m_catalog, &views::FieldCatalog::changed, this, &FieldsDialog::showLists);
        for (const FactView* list : {m_fields, m_schemas})
            connect(list->selectionModel(), &QItemSelectionModel::currentChanged, this, &FieldsDialog::enableButtons);
        showLists();
    }

private:
    /// Null if none is chosen.
    [[nodiscard]] const api::Field* chosenField() const
    {
        const int index = m_fields->currentIndex().row();
        return index >= 0 && index < m_catalog.fields().fields_size() ? &m_catalog.fields().fields(index) : nullptr;
    }

    void showLists()
    {
        std::vector<views::Fact> fields;
        std::ranges::transform(m_catalog.fields().fields(), std::back_inserter(fields), views::fieldRow);
        m_fields->setFacts(fields);
        std::vector<views::Fact> schemas;
        std::ranges::transform(m_catalog.schemas().schemas(), std::back_inserter(schemas), views::schemaRow);
        m_schemas->setFacts(schemas);
        enableButtons();
    }

    void enableButtons()
    {
        m_remove->setEnabled(chosenField() != nullptr);
        m_report->setEnabled(chosenField() && !chosenField()->not_reported_by().empty());
        m_unload->setEnabled(m_schemas->currentIndex().isValid());
    }

    void removeField()
    {
        api::RemoveField request;
        request.set_name(chosenField()->name());
        confirm(this, Text::tr("Remove the field %1?").arg(views::shown(request.name())),
                Text::tr("Its values and its history are lost. Its TLV stays in the reports."), Text::tr("Remove"),
                [this, request] { sendAndStay(m_client, request); });
    }

    void unloadSchema()
    {
        api::RemoveSchema request;
        request.set_name(m_catalog.schemas().schemas(m_schemas->currentIndex().row()).name());
        confirm(this, Text::tr("Unload %1?").arg(views::shown(request.name())),
                Text::tr("Its TLVs are then shown as bytes. Fields that were made from them go on working."),
                Text::tr("Unload"), [this, request] { sendAndStay(m_client, request); });
    }

    api::Client& m_client;
    const views::FieldCatalog& m_catalog;
    FactView* m_fields = new FactView(FactView::Shape::Table, views::fieldColumns(), "fieldList");
    FactView* m_schemas = new FactView(FactView::Shape::Table, views::schemaColumns(), "schemaList");
    QPushButton* m_report = button(Text::tr("Add its TLV to the reports…"), "reportField");
    QPushButton* m_remove = button(Text::tr("Remove…"), "removeField");
    QPushButton* m_unload = button(Text::tr("Unload…"), "unloadSchema");
};

} // namespace

void openFieldsDialog(api::Client& client, QWidget* parent)
{
    (new FieldsDialog(client, parent))->open();
}

} // namespace meshdeck::ui
