#include "ui/widgets/key_view.h"

#include "models/base/bytes.h"
#include "models/base/text.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"

#include "models/base/result.h"
#include <QComboBox>
#include <QPlainTextEdit>

namespace meshdeck::ui {

KeyView::KeyView(const QString& explanation)
    : m_format(comboBox("keyFormat", {"PEM", Text::tr("Hex"), Text::tr("C array")})), m_text(new QPlainTextEdit),
      m_warning(paragraph({}, "error"))
{
    m_format->setAccessibleName(Text::tr("Form of the key"));
    m_text->setObjectName("publicKey");
    m_text->setAccessibleName(Text::tr("Public key"));
    m_text->setReadOnly(true);
    m_text->setTabChangesFocus(true);
    m_text->setFont(monospaceFont());
    m_text->setWordWrapMode(QTextOption::WrapAnywhere);
    m_text->setFixedHeight(116);
    QHBoxLayout* head = row({paragraph(explanation), m_format,
                             copyButton(Text::tr("Copy the key"), [this] { return m_text->toPlainText(); })});
    head->setStretch(0, 1);
    setLayout(column({widgetOf(head), m_text, m_warning}, space::m));
    m_warning->hide();
    connect(m_format, &QComboBox::currentIndexChanged, this, [this] { setKey(m_key); });
}

void KeyView::setKey(const api::SigningKey& key)
{
    m_key = key;
    const QStringList forms{toText(key.pem()), toHex(asBytes(key.point())), toText(key.c_array())};
    if (const QString text = forms[m_format->currentIndex()].trimmed(); text != m_text->toPlainText())
        m_text->setPlainText(text);
    setOrHide(m_warning, toText(key.warning()));
}

} // namespace meshdeck::ui
