#include "ui/map/colour_box.h"

#include "models/base/text.h"
#include "models/views/device_columns.h"
#include "ui/widgets/form_dialog.h"

#include "models/views/field_catalog.h"
#include "models/views/field_format.h"
#include <QLineEdit>

namespace meshdeck::ui {

ColourBox::ColourBox(api::Client& client)
{
    setObjectName("colourBy");
    setAccessibleName(tr("Colour by"));
    setMaxVisibleItems(30);
    setSizeAdjustPolicy(AdjustToContents);
    const auto add = [this](const QString& title, const QString& name) {
        if (findData(name) < 0)
            addItem(tr("Colour: %1").arg(title), name);
    };
    for (const char* usual : {"state", "rssi", "hops", "firmware", "pan"})
        add(views::deviceColumns()[static_cast<std::size_t>(views::deviceColumnOf(usual))].title, usual);
    add(tr("Availability, 7 days"), "availability");
    insertSeparator(count());
    for (const views::DeviceColumn& column : views::deviceColumns())
        add(column.title, column.field);
    addItem(tr("Another field or a property…"));
    connect(this, &QComboBox::activated, this, [this] {
        if (!currentData().isValid())
            askForProperty();
    });
    const views::FieldCatalog& catalog = views::FieldCatalog::of(client);
    connect(&catalog, &views::FieldCatalog::changed, this, [this, &catalog] { offerFields(catalog.fields()); });
}

void ColourBox::offerFields(const api::ListFields::Reply& added)
{
    const std::vector<views::Quantity> quantities = views::quantitiesWith(added);
    for (int index = count() - 1; index >= 0; --index) {
        const QString name = itemData(index).toString();
        if (name.startsWith("field.") && std::ranges::count(quantities, name, &views::Quantity::name) == 0)
            removeItem(index);
    }
    for (const views::Quantity& quantity : quantities) {
        if (quantity.hasLatest && findData(quantity.name) < 0)
            insertItem(count() - 1, tr("Colour: %1").arg(quantity.label), quantity.name);
    }
}

QString ColourBox::field() const
{
    return currentData().isValid() ? currentData().toString() : "state";
}

void ColourBox::setField(const QString& field)
{
    if (findData(field) < 0)
        insertItem(count() - 1, tr("Colour: %1").arg(printable(field)), field);
    setCurrentIndex(findData(field));
}

void ColourBox::offerWaves(bool isOffered)
{
    const int offered = findData("wave");
    if (isOffered && offered < 0)
        insertItem(1, tr("Colour: %1").arg(tr("Wave")), "wave");
    if (isOffered || field() == "wave")
        setField(isOffered ? "wave" : "state");
    if (!isOffered && offered >= 0)
        removeItem(offered);
}

void ColourBox::askForProperty()
{
    setField("state");
    auto* dialog = new FormDialog(tr("Colour by a field"), tr("Colour"), window());
    QLineEdit* name = dialog->addLine("field", tr("Field"), "prop.", tr("As in a filter, such as prop.feeder"));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        setField(name->text().trimmed());
        dialog->accept();
    });
    name->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
