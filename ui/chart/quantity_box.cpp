#include "ui/chart/quantity_box.h"

#include "models/views/field_catalog.h"

namespace meshdeck::ui {

QuantityBox::QuantityBox(api::Client& client, const char* name) : m_client(client)
{
    setObjectName(name);
    setMaxVisibleItems(30);
    fill();
    connect(&views::FieldCatalog::of(client), &views::FieldCatalog::changed, this, &QuantityBox::fill);
}

void QuantityBox::fill()
{
    const QVariant before = currentData();
    clear();
    for (const views::Quantity& quantity : views::quantitiesWith(views::FieldCatalog::of(m_client).fields())) {
        if (m_isForHistory ? quantity.hasHistory : quantity.hasLatest)
            addItem(quantity.label, quantity.name);
    }
    choose(before.toString());
}

void QuantityBox::setForHistory(bool isForHistory)
{
    m_isForHistory = isForHistory;
    fill();
}

void QuantityBox::choose(const QString& name)
{
    setCurrentIndex(std::max(findData(name), 0));
}

views::Quantity QuantityBox::chosen() const
{
    return views::quantityNamed(currentData().toString(), views::FieldCatalog::of(m_client).fields());
}

} // namespace meshdeck::ui
