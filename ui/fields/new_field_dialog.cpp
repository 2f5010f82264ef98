#include "models/base/message_json.h"
#include "models/views/display.h"
#include "models/views/field_catalog.h"
#include "models/views/field_format.h"
#include "models/views/tlv_form.h"
#include "ui/fields/fields_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace meshdeck::ui {
namespace {

class NewFieldDialog final : public FormDialog {
public:
    NewFieldDialog(api::Client& client, QWidget* parent) : FormDialog(Text::tr("Add a field"), Text::tr("Add"), parent)
    {
        setMinimumWidth(640);
        const auto suggestions = views::FieldCatalog::of(client).fields().suggestions();
        for (const api::Field& suggested : suggestions)
            m_origin->addItem(Text::tr("Suggested: %1").arg(views::shown(suggested.name())));
        m_origin->setMaxVisibleItems(m_origin->count());
        m_tlv->setEditable(true);
        m_tlv->setInsertPolicy(QComboBox::NoInsert);
        form().add(Text::tr("From"), m_origin);
        form().add(Text::tr("TLV"), m_tlv);
        form().add(Text::tr("Value"), m_value);
        form().add(Text::tr("Reading"), m_reading,
                   Text::tr("Its name in SenML or JSON, or the path of a resource that is one number."));
        form().add(Text::tr("Name"), m_name, Text::tr("Filters call it field.NAME."));
        form().add(Text::tr("Kind"), m_kind, Text::tr("A counter only rises, and its increase is charted."));
        form().add(Text::tr("Unit"), m_unit);
        form().add(Text::tr("Multiply by"), m_scale, Text::tr("Such as 0.001, from millivolts to volts."));
        form().add(Text::tr("Of several"), m_pick, Text::tr("If a report has the value more than once."));

        connect(m_origin, &QComboBox::currentIndexChanged, this, [this, suggestions](int index) {
            showRowsOfOrigin();
            if (index > Observed)
                fillFrom(suggestions[index - Observed - 1]);
        });
        connect(m_tlv, &QComboBox::currentTextChanged, this, [this](const QString& tlv) {
            m_value->clear();
            m_value->addItems(views::numberPathsOf(tlv));
        });
        connect(m_value, &QComboBox::currentTextChanged, this, [this](const QString& path) {
            if (!m_name->isModified())
                m_name->setText(snakeCase(path.section('.', -1).toStdString()).left(32));
        });
        connect(this, &FormDialog::submitted, this, [this, &client, parent] { add(client, parent); });
        m_tlv->setCurrentText("IPRouteRPLMetrics");
        m_value->setCurrentText("linkEtx");
        showRowsOfOrigin();
        m_origin->setFocus();
    }

private:
    enum Origin { InTlv, Observed }; ///< The suggestions follow.

    void showRowsOfOrigin()
    {
        const bool isObserved = m_origin->currentIndex() == Observed;
        for (QWidget* ofTlv : {m_tlv, m_value, m_pick})
            form().setRowVisible(ofTlv, !isObserved);
        form().setRowVisible(m_reading, isObserved);
        adjustSize();
    }

    void fillFrom(const api::Field& field)
    {
        m_tlv->setCurrentText(toText(field.source()).section('.', 0, 0));
        m_value->setCurrentText(toText(field.source()).section('.', 1));
        m_name->setText(toText(field.name()));
        m_kind->setCurrentIndex(field.counter() ? 1 : 0);
        m_unit->setText(toText(field.unit()));
        m_pick->setCurrentIndex(field.pick());
    }

    void add(api::Client& client, QWidget* parent)
    {
        bool isNumber = false;
        api::AddField request;
        api::Field& field = *request.mutable_field();
        field.set_name(m_name->text().toStdString());
        field.set_source((m_origin->currentIndex() == Observed
                              ? "senml:" + m_reading->text().trimmed()
                              : m_tlv->currentText().trimmed() + '.' + m_value->currentText())
                             .toStdString());
        field.set_counter(m_kind->currentIndex() == 1);
        field.set_unit(m_unit->text().trimmed().toStdString());
        field.set_scale(m_scale->text().replace(',', '.').toDouble(&isNumber));
        field.set_pick(static_cast<api::Field::Pick>(m_pick->currentIndex()));
        if (!isNumber) {
            showError(Text::tr("%1 must be a number.").arg(Text::tr("Multiply by")));
            return;
        }
        send(client, request, [&client, parent](const api::AddField::Reply& reply) {
            if (!reply.field().not_reported_by().empty())
                offerToReport(client, reply.field(), parent);
        });
    }

    QComboBox* m_origin = comboBox("origin", {Text::tr("A TLV"), Text::tr("An observed resource")});
    QComboBox* m_tlv = comboBox("tlv", views::tlvNames());
    QComboBox* m_value = comboBox("value");
    QLineEdit* m_reading = lineEdit("reading");
    QLineEdit* m_name = lineEdit("name");
    QComboBox* m_kind = comboBox("kind", {Text::tr("Gauge"), Text::tr("Counter")});
    QLineEdit* m_unit = lineEdit("unit");
    QLineEdit* m_scale = lineEdit("scale", "1");
    QComboBox* m_pick = comboBox("pick", {Text::tr("The usual"), Text::tr("The first"), Text::tr("The last"),
                                          Text::tr("Minimum"), Text::tr("Maximum"), Text::tr("Sum")});
};

/// One after the other, until one fails.
void sendReportChanges(api::Client& client, views::ReportChanges changes, FormDialog* dialog)
{
    const auto thenTheRest = [&](const auto& request) {
        dialog->sendAndStay(client, request, [&client, changes, dialog](bool isDone) {
            if (isDone)
                sendReportChanges(client, changes, dialog);
        });
    };
    if (changes.settings) {
        const api::ChangeSettings settings = *changes.settings;
        changes.settings.reset();
        thenTheRest(settings);
    } else if (!changes.groups.empty()) {
        const api::SaveGroup group = changes.groups.back();
        changes.groups.pop_back();
        thenTheRest(group);
    } else {
        dialog->accept();
    }
}

} // namespace

void openNewFieldDialog(api::Client& client, QWidget* parent)
{
    (new NewFieldDialog(client, parent))->open();
}

void offerToReport(api::Client& client, const api::Field& field, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Add its TLV to the reports?"), Text::tr("Add to the reports"), parent);
    QLabel* text =
        paragraph(views::unreportedText(field) + ' ' +
                      Text::tr("Until they do, the field only gets a value when a device is asked for the TLV. Each of "
                               "their devices is sent the new list after its next report, and its reports get longer."),
                  nullptr);
    text->setObjectName("unreported");
    dialog->form().addWide(text);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [&client, field, dialog] {
        client.call(
            api::GetSettings(), dialog, [&client, field, dialog](const Result<api::GetSettings::Reply>& settings) {
                client.call(api::ListGroups(), dialog, [=, &client](const Result<api::ListGroups::Reply>& groups) {
                    if (settings && groups)
                        sendReportChanges(client, views::changesToReport(field, *settings, *groups), dialog);
                    else
                        dialog->showError(settings ? groups.error().message : settings.error().message);
                });
            });
    });
    dialog->open();
}

} // namespace meshdeck::ui
