<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Text</name>
    <message>
        <source>Rules: %1. Problems: %2.</source>
        <translation>Regeln: %1. Probleme: %2.</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>The rule file to write</source>
        <translation>Die zu schreibende Regeldatei</translation>
    </message>
    <message>
        <source>A pcap or pcapng file</source>
        <translation>Eine pcap- oder pcapng-Datei</translation>
    </message>
    <message>
        <source>Which addresses are the devices, if that is guessed wrongly</source>
        <translation>Welche Adressen die Geräte sind, falls das falsch erraten wird</translation>
    </message>
    <message>
        <source>SCHC compression: rule files, and the sets in use</source>
        <translation>SCHC-Kompression: Regeldateien und die verwendeten Sätze</translation>
    </message>
    <message>
        <source>Compress one packet</source>
        <translation>Ein Paket komprimieren</translation>
    </message>
    <message>
        <source>Restore one packet</source>
        <translation>Ein Paket wiederherstellen</translation>
    </message>
    <message>
        <source>up is from the device</source>
        <translation>up heißt vom Gerät</translation>
    </message>
    <message>
        <source>Also show what each field and rule comes to</source>
        <translation>Auch zeigen, was jedes Feld und jede Regel ergibt</translation>
    </message>
    <message>
        <source>Find the faults in a rule file</source>
        <translation>Fehler in einer Regeldatei finden</translation>
    </message>
    <message>
        <source>Fail for any problem, not only for rule IDs that conflict</source>
        <translation>Bei jedem Problem fehlschlagen, nicht nur bei kollidierenden Regel-IDs</translation>
    </message>
    <message>
        <source>Learn rules from a capture</source>
        <translation>Regeln aus einem Mitschnitt lernen</translation>
    </message>
    <message>
        <source>Show what rules would save on a capture</source>
        <translation>Zeigen, was Regeln bei einem Mitschnitt einsparen würden</translation>
    </message>
    <message>
        <source>Write a rule file in either format</source>
        <translation>Eine Regeldatei in einem der beiden Formate schreiben</translation>
    </message>
    <message>
        <source>It must be pairs of hex digits.</source>
        <translation>Erwartet werden Paare von Hexziffern.</translation>
    </message>
    <message>
        <source>Write it as NAME=VALUE.</source>
        <translation>Schreiben Sie NAME=WERT.</translation>
    </message>
    <message>
        <source>Go through this forward proxy</source>
        <translation>Über diesen Forward-Proxy gehen</translation>
    </message>
    <message>
        <source>A stored credential for coaps://</source>
        <translation>Gespeicherte Zugangsdaten für coaps://</translation>
    </message>
    <message>
        <source>A stored OSCORE credential</source>
        <translation>Gespeicherte OSCORE-Zugangsdaten</translation>
    </message>
    <message>
        <source>DTLS: the identity of a pre-shared key</source>
        <translation>DTLS: die Identität eines Pre-shared Keys</translation>
    </message>
    <message>
        <source>DTLS: that key, as text</source>
        <translation>DTLS: dieser Schlüssel als Text</translation>
    </message>
    <message>
        <source>DTLS: that key, in hex</source>
        <translation>DTLS: dieser Schlüssel in Hex</translation>
    </message>
    <message>
        <source>DTLS: who must have signed the server&apos;s certificate</source>
        <translation>DTLS: wer das Serverzertifikat signiert haben muss</translation>
    </message>
    <message>
        <source>DTLS: a certificate to show the server</source>
        <translation>DTLS: ein Zertifikat, das dem Server gezeigt wird</translation>
    </message>
    <message>
        <source>DTLS: its private key</source>
        <translation>DTLS: dessen privater Schlüssel</translation>
    </message>
    <message>
        <source>OSCORE: the master secret</source>
        <translation>OSCORE: das Master Secret</translation>
    </message>
    <message>
        <source>OSCORE: the master salt</source>
        <translation>OSCORE: das Master Salt</translation>
    </message>
    <message>
        <source>OSCORE: the ID context</source>
        <translation>OSCORE: der ID-Kontext</translation>
    </message>
    <message>
        <source>OSCORE: this side&apos;s ID</source>
        <translation>OSCORE: die ID dieser Seite</translation>
    </message>
    <message>
        <source>OSCORE: the other side&apos;s ID</source>
        <translation>OSCORE: die ID der Gegenseite</translation>
    </message>
    <message>
        <source>Give one of: --identity with --psk, --ca, or --secret with the IDs.</source>
        <translation>Geben Sie eines an: --identity mit --psk, --ca oder --secret mit den IDs.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>DTLS takes a pre-shared key or certificates, not both.</source>
        <translation>DTLS nimmt einen Pre-shared Key oder Zertifikate, nicht beides.</translation>
    </message>
    <message>
        <source>Keys for DTLS and OSCORE</source>
        <translation>Schlüssel für DTLS und OSCORE</translation>
    </message>
    <message>
        <source>Store one under a name</source>
        <translation>Unter einem Namen speichern</translation>
    </message>
    <message>
        <source>Let clients use it at this service</source>
        <translation>Clients dürfen sie bei diesem Dienst verwenden</translation>
    </message>
    <message>
        <source>Let the proxy use it for servers in these networks</source>
        <translation>Der Proxy darf sie für Server in diesen Netzen verwenden</translation>
    </message>
    <message>
        <source>List them, without their secrets</source>
        <translation>Ohne ihre Geheimnisse auflisten</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>KIND</source>
        <translation>ART</translation>
    </message>
    <message>
        <source>IDENTITY</source>
        <translation>IDENTITÄT</translation>
    </message>
    <message>
        <source>USE</source>
        <translation>VERWENDUNG</translation>
    </message>
    <message>
        <source>Remove one</source>
        <translation>Einen Eintrag entfernen</translation>
    </message>
    <message>
        <source>Keep the token: it is never shown again.</source>
        <translation>Bewahren Sie das Token auf: Es wird nie wieder angezeigt.</translation>
    </message>
    <message>
        <source>Only services on PostgreSQL are listed.</source>
        <translation>Nur Dienste auf PostgreSQL werden aufgelistet.</translation>
    </message>
    <message>
        <source>Who may use the service from another machine</source>
        <translation>Wer den Dienst von einem anderen Rechner aus nutzen darf</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>Auflisten</translation>
    </message>
    <message>
        <source>Make a token, and print it once</source>
        <translation>Ein Token erzeugen und einmal ausgeben</translation>
    </message>
    <message>
        <source>Whose it is, for the audit trail</source>
        <translation>Wem es gehört, für das Prüfprotokoll</translation>
    </message>
    <message>
        <source>What it may do</source>
        <translation>Was es darf</translation>
    </message>
    <message>
        <source>End a token and its connections</source>
        <translation>Ein Token und seine Verbindungen beenden</translation>
    </message>
    <message>
        <source>The services that share a PostgreSQL database</source>
        <translation>Die Dienste, die sich eine PostgreSQL-Datenbank teilen</translation>
    </message>
    <message>
        <source>Redirect its devices to the others</source>
        <translation>Seine Geräte zu den anderen umleiten</translation>
    </message>
    <message>
        <source>Let it have devices again</source>
        <translation>Ihm wieder Geräte zuteilen</translation>
    </message>
    <message>
        <source>Take a stopped one off the list</source>
        <translation>Einen gestoppten aus der Liste nehmen</translation>
    </message>
    <message>
        <source>STATE</source>
        <translation>ZUSTAND</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>MODELL</translation>
    </message>
    <message>
        <source>FIRMWARE</source>
        <translation>FIRMWARE</translation>
    </message>
    <message>
        <source>ADDRESS</source>
        <translation>ADRESSE</translation>
    </message>
    <message>
        <source>SEEN</source>
        <translation>GESEHEN</translation>
    </message>
    <message>
        <source>LABELS</source>
        <translation>LABELS</translation>
    </message>
    <message>
        <source>The device gave no value for %1.</source>
        <translation>Das Gerät lieferte keinen Wert für %1.</translation>
    </message>
    <message>
        <source>REGISTERED</source>
        <translation>REGISTRIERT</translation>
    </message>
    <message>
        <source>FROM</source>
        <translation>VON</translation>
    </message>
    <message>
        <source>REASON</source>
        <translation>GRUND</translation>
    </message>
    <message>
        <source>List devices by EID</source>
        <translation>Geräte nach EID auflisten</translation>
    </message>
    <message>
        <source>Show what is stored about a device</source>
        <translation>Zeigen, was über ein Gerät gespeichert ist</translation>
    </message>
    <message>
        <source>Ask a live device for TLVs</source>
        <translation>TLVs direkt von einem Gerät abfragen</translation>
    </message>
    <message>
        <source>Numbers or names, such as 22 or Uptime</source>
        <translation>Nummern oder Namen, etwa 22 oder Uptime</translation>
    </message>
    <message>
        <source>How long to wait for each of three attempts, such as 30s</source>
        <translation>Wartezeit für jeden der drei Versuche, etwa 30s</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Replica</source>
        <translation>Replikat</translation>
    </message>
    <message>
        <source>The directory is not being served. Run `serve --coap ADDR`.</source>
        <translation>Das Verzeichnis wird nicht angeboten. Führen Sie `serve --coap ADDR` aus.</translation>
    </message>
    <message>
        <source>SECTOR</source>
        <translation>SEKTOR</translation>
    </message>
    <message>
        <source>ENDPOINT</source>
        <translation>ENDPUNKT</translation>
    </message>
    <message>
        <source>BASE</source>
        <translation>BASIS</translation>
    </message>
    <message>
        <source>LINKS</source>
        <translation>LINKS</translation>
    </message>
    <message>
        <source>LIFETIME</source>
        <translation>LEBENSDAUER</translation>
    </message>
    <message>
        <source>DEVICE</source>
        <translation>GERÄT</translation>
    </message>
    <message>
        <source>There are more. Narrow it with --search.</source>
        <translation>Es gibt weitere. Grenzen Sie mit --search ein.</translation>
    </message>
    <message>
        <source>The resource directory and its replication</source>
        <translation>Das Ressourcenverzeichnis und seine Replikation</translation>
    </message>
    <message>
        <source>Show its counts and its upstreams</source>
        <translation>Seine Zahlen und Quellen zeigen</translation>
    </message>
    <message>
        <source>List endpoints by sector</source>
        <translation>Endpunkte nach Sektor auflisten</translation>
    </message>
    <message>
        <source>Words, filters such as rt=temp*, or device:EID</source>
        <translation>Wörter, Filter wie rt=temp* oder device:EID</translation>
    </message>
    <message>
        <source>Remove a registration, whoever has made it</source>
        <translation>Eine Registrierung entfernen, gleich von wem sie stammt</translation>
    </message>
    <message>
        <source>Such as /rd/12</source>
        <translation>Etwa /rd/12</translation>
    </message>
    <message>
        <source>Replicate another directory</source>
        <translation>Ein anderes Verzeichnis replizieren</translation>
    </message>
    <message>
        <source>Its base URI; with a query, only that part is copied</source>
        <translation>Seine Basis-URI; mit einer Query wird nur dieser Teil kopiert</translation>
    </message>
    <message>
        <source>Copy nothing, but forward and cache lookups</source>
        <translation>Nichts kopieren, sondern Abfragen weiterleiten und zwischenspeichern</translation>
    </message>
    <message>
        <source>Stop that, and drop the copy</source>
        <translation>Damit aufhören und die Kopie verwerfen</translation>
    </message>
    <message>
        <source>The file has no column “%1”.</source>
        <translation>Die Datei hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>A column is one of %1.</source>
        <translation>Eine Spalte ist eines von %1.</translation>
    </message>
    <message>
        <source>The file is not UTF-8 or UTF-16, and is read as Windows-1252.</source>
        <translation>Die Datei ist weder UTF-8 noch UTF-16 und wird als Windows-1252 gelesen.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>good rows %1, rejected %2</source>
        <translation>gültige Zeilen %1, abgelehnt %2</translation>
    </message>
    <message>
        <source>added %1, updated %2, unchanged %3, rejected %4</source>
        <translation>hinzugefügt %1, aktualisiert %2, unverändert %3, abgelehnt %4</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s). Correct the file, or add --skip-bad.</source>
        <translation>
            <numerusform>Wegen %Ln fehlerhaften Zeile wurde nichts importiert. Korrigieren Sie die Datei oder ergänzen Sie --skip-bad.</numerusform>
            <numerusform>Wegen %Ln fehlerhafter Zeilen wurde nichts importiert. Korrigieren Sie die Datei oder ergänzen Sie --skip-bad.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>exported %1</source>
        <translation>exportiert %1</translation>
    </message>
    <message>
        <source>What a column holds, such as &apos;Meter ID=eid&apos; or Notes=ignore</source>
        <translation>Was eine Spalte enthält, etwa &apos;Meter ID=eid&apos; oder Notes=ignore</translation>
    </message>
    <message>
        <source>Such as GBK or Windows-1251, if it cannot be told</source>
        <translation>Etwa GBK oder Windows-1251, falls nicht erkennbar</translation>
    </message>
    <message>
        <source>Import the good rows even if others are bad</source>
        <translation>Gültige Zeilen auch importieren, wenn andere fehlerhaft sind</translation>
    </message>
    <message>
        <source>Only show the columns and check the rows</source>
        <translation>Nur die Spalten zeigen und die Zeilen prüfen</translation>
    </message>
    <message>
        <source>HASH</source>
        <translation>HASH</translation>
    </message>
    <message>
        <source>VERSION</source>
        <translation>VERSION</translation>
    </message>
    <message>
        <source>HARDWARE</source>
        <translation>HARDWARE</translation>
    </message>
    <message>
        <source>BYTES</source>
        <translation>BYTES</translation>
    </message>
    <message>
        <source>RUNS ON</source>
        <translation>LÄUFT AUF</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>%1 entfernt.</translation>
    </message>
    <message>
        <source>The library of firmware images</source>
        <translation>Die Bibliothek der Firmware-Images</translation>
    </message>
    <message>
        <source>Check an image and store it</source>
        <translation>Ein Image prüfen und speichern</translation>
    </message>
    <message>
        <source>Give a raw binary a header first</source>
        <translation>Einer rohen Binärdatei zuerst einen Header geben</translation>
    </message>
    <message>
        <source>For the header; needed with --wrap</source>
        <translation>Für den Header; nötig mit --wrap</translation>
    </message>
    <message>
        <source>For the header</source>
        <translation>Für den Header</translation>
    </message>
    <message>
        <source>List the images</source>
        <translation>Die Images auflisten</translation>
    </message>
    <message>
        <source>Show an image&apos;s header</source>
        <translation>Den Header eines Images zeigen</translation>
    </message>
    <message>
        <source>Delete an image that is not in use</source>
        <translation>Ein unbenutztes Image löschen</translation>
    </message>
    <message>
        <source>GROUP</source>
        <translation>GRUPPE</translation>
    </message>
    <message>
        <source>DEVICES</source>
        <translation>GERÄTE</translation>
    </message>
    <message>
        <source>SETTINGS</source>
        <translation>EINSTELLUNGEN</translation>
    </message>
    <message>
        <source>Configuration groups</source>
        <translation>Konfigurationsgruppen</translation>
    </message>
    <message>
        <source>Make or change a group; an empty value unsets</source>
        <translation>Eine Gruppe anlegen oder ändern; ein leerer Wert setzt zurück</translation>
    </message>
    <message>
        <source>Remove a group; its devices go to the default one</source>
        <translation>Eine Gruppe entfernen; ihre Geräte kommen in die Standardgruppe</translation>
    </message>
    <message>
        <source>Put devices in a group</source>
        <translation>Geräte einer Gruppe zuweisen</translation>
    </message>
    <message>
        <source>Take devices out of every configuration group</source>
        <translation>Geräte aus jeder Konfigurationsgruppe nehmen</translation>
    </message>
    <message>
        <source>Stop managing devices, but keep their records</source>
        <translation>Geräte nicht mehr verwalten, ihre Daten aber behalten</translation>
    </message>
    <message>
        <source>Let retired devices register again</source>
        <translation>Stillgelegte Geräte wieder registrieren lassen</translation>
    </message>
    <message>
        <source>Add and remove labels</source>
        <translation>Labels hinzufügen und entfernen</translation>
    </message>
    <message>
        <source>Members read nothing more until they have the new file, from `credentials export`.</source>
        <translation>Mitglieder lesen nichts mehr, bis sie die neue Datei aus `credentials export` haben.</translation>
    </message>
    <message>
        <source>Make the key material of an OSCORE group</source>
        <translation>Das Schlüsselmaterial einer OSCORE-Gruppe erzeugen</translation>
    </message>
    <message>
        <source>Where clients are told to get the keys</source>
        <translation>Wo Clients die Schlüssel holen sollen</translation>
    </message>
    <message>
        <source>Read an OSCORE group from a file</source>
        <translation>Eine OSCORE-Gruppe aus einer Datei lesen</translation>
    </message>
    <message>
        <source>If not the name in the file</source>
        <translation>Falls nicht der Name aus der Datei</translation>
    </message>
    <message>
        <source>Write an OSCORE group&apos;s file for its members</source>
        <translation>Die Datei einer OSCORE-Gruppe für ihre Mitglieder schreiben</translation>
    </message>
    <message>
        <source>Give an OSCORE group a new secret</source>
        <translation>Einer OSCORE-Gruppe ein neues Geheimnis geben</translation>
    </message>
    <message>
        <source>ASKED</source>
        <translation>ANGEFRAGT</translation>
    </message>
    <message>
        <source>ATTEMPTS</source>
        <translation>VERSUCHE</translation>
    </message>
    <message>
        <source>The list is full. Requests dropped from it: %1.</source>
        <translation>Die Liste ist voll. Daraus verworfene Anfragen: %1.</translation>
    </message>
    <message>
        <source>Put a device in the inventory</source>
        <translation>Ein Gerät ins Inventar aufnehmen</translation>
    </message>
    <message>
        <source>Can be repeated</source>
        <translation>Mehrfach möglich</translation>
    </message>
    <message>
        <source>If it is there already, replace its name and labels</source>
        <translation>Falls schon vorhanden, Name und Labels ersetzen</translation>
    </message>
    <message>
        <source>Take devices out of the inventory</source>
        <translation>Geräte aus dem Inventar nehmen</translation>
    </message>
    <message>
        <source>--connect needs a token, in MESHDECK_TOKEN or through --token-file.</source>
        <translation>--connect braucht ein Token, in MESHDECK_TOKEN oder über --token-file.</translation>
    </message>
    <message>
        <source>This command works on a data directory of this machine, and not with --connect.</source>
        <translation>Dieser Befehl arbeitet mit einem Datenverzeichnis dieses Rechners, nicht mit --connect.</translation>
    </message>
    <message>
        <source>A service or console is running on the data directory %1. Stop it first.</source>
        <translation>Auf dem Datenverzeichnis %1 läuft ein Dienst oder eine Konsole. Beenden Sie das Programm zuerst.</translation>
    </message>
    <message>
        <source>Let devices answer after a random time of up to this many seconds (a=)</source>
        <translation>Geräte nach einer zufälligen Zeit von bis zu so vielen Sekunden antworten lassen (a=)</translation>
    </message>
    <message>
        <source>Have them answer to this URL instead (r=)</source>
        <translation>Stattdessen an diese URL antworten lassen (r=)</translation>
    </message>
    <message>
        <source>Send to each group at once first</source>
        <translation>Zuerst an jede Gruppe auf einmal senden</translation>
    </message>
    <message>
        <source>Find the devices that hold the next key, and label them</source>
        <translation>Die Geräte mit dem nächsten Schlüssel finden und mit einem Label versehen</translation>
    </message>
    <message>
        <source>Ask devices for their present values</source>
        <translation>Geräte nach ihren aktuellen Werten fragen</translation>
    </message>
    <message>
        <source>Reboot devices</source>
        <translation>Geräte neu starten</translation>
    </message>
    <message>
        <source>Ask each hop from a device to the border router</source>
        <translation>Jeden Hop von einem Gerät bis zum Border-Router befragen</translation>
    </message>
    <message>
        <source>Read TLVs from devices</source>
        <translation>TLVs von Geräten lesen</translation>
    </message>
    <message>
        <source>Numbers or names, with commas</source>
        <translation>Nummern oder Namen, mit Kommas</translation>
    </message>
    <message>
        <source>Write TLVs to devices</source>
        <translation>TLVs auf Geräte schreiben</translation>
    </message>
    <message>
        <source>Such as NMSSettings.regIntervalMin=300 or e5771.1.raw=0801; can be repeated</source>
        <translation>Etwa NMSSettings.regIntervalMin=300 oder e5771.1.raw=0801; mehrfach möglich</translation>
    </message>
    <message>
        <source>Time requests to devices, or have them ping an address</source>
        <translation>Anfragen an Geräte messen oder sie eine Adresse anpingen lassen</translation>
    </message>
    <message>
        <source>The address that they ping</source>
        <translation>Die Adresse, die sie anpingen</translation>
    </message>
    <message>
        <source>Send devices to another NMS</source>
        <translation>Geräte zu einem anderen NMS schicken</translation>
    </message>
    <message>
        <source>Its CoAP URL</source>
        <translation>Dessen CoAP-URL</translation>
    </message>
    <message>
        <source>Only at their next registration</source>
        <translation>Erst bei ihrer nächsten Registrierung</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>BEFEHL</translation>
    </message>
    <message>
        <source>STARTED</source>
        <translation>GESTARTET</translation>
    </message>
    <message>
        <source>RESULT</source>
        <translation>ERGEBNIS</translation>
    </message>
    <message>
        <source>Wait for one, and show each result; Ctrl+C cancels it</source>
        <translation>Auf einen warten und jedes Ergebnis zeigen; Strg+C bricht ihn ab</translation>
    </message>
    <message>
        <source>There is no next key. Prepare one first.</source>
        <translation>Es gibt keinen nächsten Schlüssel. Bereiten Sie zuerst einen vor.</translation>
    </message>
    <message>
        <source>Put this key in your devices. Then run `key check` on them, and at last `key switch`.</source>
        <translation>Bringen Sie diesen Schlüssel auf Ihre Geräte. Führen Sie dann für sie `key check` aus und zuletzt `key switch`.</translation>
    </message>
    <message>
        <source>Begin to replace it in steps: make the next key</source>
        <translation>Den schrittweisen Austausch beginnen: den nächsten Schlüssel erzeugen</translation>
    </message>
    <message>
        <source>Keep the present key, and drop the next</source>
        <translation>Den jetzigen Schlüssel behalten und den nächsten verwerfen</translation>
    </message>
    <message>
        <source>Sign everything with the next key</source>
        <translation>Alles mit dem nächsten Schlüssel signieren</translation>
    </message>
    <message>
        <source>Even if devices are cut off</source>
        <translation>Auch wenn Geräte abgeschnitten werden</translation>
    </message>
    <message>
        <source>The key that signs what devices are sent</source>
        <translation>Der Schlüssel, der signiert, was Geräte erhalten</translation>
    </message>
    <message>
        <source>Print the public key to put in devices</source>
        <translation>Den öffentlichen Schlüssel für die Geräte ausgeben</translation>
    </message>
    <message>
        <source>The key that is to replace it</source>
        <translation>Der Schlüssel, der ihn ersetzen soll</translation>
    </message>
    <message>
        <source>Sign with a P-256 private key of your own</source>
        <translation>Mit einem eigenen privaten P-256-Schlüssel signieren</translation>
    </message>
    <message>
        <source>Even if devices have registered under the present key</source>
        <translation>Auch wenn Geräte unter dem jetzigen Schlüssel registriert sind</translation>
    </message>
    <message>
        <source>Manages fleets of CSMP devices: the service, the simulator, and every operation of the console as a command.</source>
        <translation>Verwaltet Flotten von CSMP-Geräten: der Dienst, der Simulator und jede Funktion der Konsole als Befehl.</translation>
    </message>
    <message>
        <source>The data directory</source>
        <translation>Das Datenverzeichnis</translation>
    </message>
    <message>
        <source>A service on another machine</source>
        <translation>Ein Dienst auf einem anderen Rechner</translation>
    </message>
    <message>
        <source>Holds the token for it, in place of MESHDECK_TOKEN</source>
        <translation>Enthält das Token dafür, anstelle von MESHDECK_TOKEN</translation>
    </message>
    <message>
        <source>The SHA-256 of its certificate</source>
        <translation>Der SHA-256 seines Zertifikats</translation>
    </message>
    <message>
        <source>The authority that has signed its certificate</source>
        <translation>Die Stelle, die sein Zertifikat signiert hat</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>Ein JSON-Dokument ausgeben</translation>
    </message>
    <message>
        <source>List, import, edit and command devices</source>
        <translation>Geräte auflisten, importieren, bearbeiten und steuern</translation>
    </message>
    <message>
        <source>Add --help for the commands and options.</source>
        <translation>--help zeigt die Befehle und Optionen.</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>Die Ausgabe kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>FILTER</source>
        <translation>FILTER</translation>
    </message>
    <message>
        <source>Add or replace one</source>
        <translation>Einen Eintrag hinzufügen oder ersetzen</translation>
    </message>
    <message>
        <source>Saved filters</source>
        <translation>Gespeicherte Filter</translation>
    </message>
    <message>
        <source>Threshold alarms: filters that a device should not match</source>
        <translation>Schwellwertalarme: Filter, auf die ein Gerät nicht passen sollte</translation>
    </message>
    <message>
        <source>Observation %1: %2</source>
        <translation>Beobachtung %1: %2</translation>
    </message>
    <message>
        <source>It is stored, and runs once the service does.</source>
        <translation>Sie ist gespeichert und läuft, sobald der Dienst läuft.</translation>
    </message>
    <message>
        <source>It is no group observation at present. Publish it with --threshold 0 to have one at once.</source>
        <translation>Das ist zurzeit keine Gruppenbeobachtung. Mit --threshold 0 veröffentlicht, wird es sofort eine.</translation>
    </message>
    <message>
        <source>A URI or an EID</source>
        <translation>Eine URI oder eine EID</translation>
    </message>
    <message>
        <source>With an EID, the resource</source>
        <translation>Bei einer EID die Ressource</translation>
    </message>
    <message>
        <source>Where to join a multicast group</source>
        <translation>Wo einer Multicast-Gruppe beigetreten wird</translation>
    </message>
    <message>
        <source>Join only a group observation that is protected in this group</source>
        <translation>Nur einer Gruppenbeobachtung beitreten, die in dieser Gruppe geschützt ist</translation>
    </message>
    <message>
        <source>Listen without registering, from `observe export`</source>
        <translation>Ohne Registrierung zuhören, aus `observe export`</translation>
    </message>
    <message>
        <source>Instead of registering, fetch the group&apos;s data for this token</source>
        <translation>Statt zu registrieren, die Gruppendaten für dieses Token abrufen</translation>
    </message>
    <message>
        <source>Observe and publish values, alone or in multicast groups</source>
        <translation>Werte beobachten und veröffentlichen, einzeln oder in Multicast-Gruppen</translation>
    </message>
    <message>
        <source>Print a resource&apos;s values as they come</source>
        <translation>Die Werte einer Ressource laufend ausgeben</translation>
    </message>
    <message>
        <source>End after so many</source>
        <translation>Nach so vielen enden</translation>
    </message>
    <message>
        <source>Store an observation that runs on in the service</source>
        <translation>Eine Beobachtung speichern, die im Dienst weiterläuft</translation>
    </message>
    <message>
        <source>List the observations of all roles</source>
        <translation>Die Beobachtungen aller Rollen auflisten</translation>
    </message>
    <message>
        <source>Show one, with its log</source>
        <translation>Eine mit ihrem Protokoll zeigen</translation>
    </message>
    <message>
        <source>Write a group observation&apos;s data, to hand to clients</source>
        <translation>Die Daten einer Gruppenbeobachtung für Clients schreiben</translation>
    </message>
    <message>
        <source>Count a group&apos;s observers now</source>
        <translation>Die Beobachter einer Gruppe jetzt zählen</translation>
    </message>
    <message>
        <source>Stop observing; for a published value, end its group observation</source>
        <translation>Nicht mehr beobachten; bei einem veröffentlichten Wert die Gruppenbeobachtung beenden</translation>
    </message>
    <message>
        <source>Undo a cancellation</source>
        <translation>Einen Abbruch rückgängig machen</translation>
    </message>
    <message>
        <source>Remove observations with their logs</source>
        <translation>Beobachtungen samt Protokoll entfernen</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>None of the %1 packets has the PM option.</source>
        <translation>Keines der %1 Pakete hat die PM-Option.</translation>
    </message>
    <message>
        <source>TIME</source>
        <translation>ZEIT</translation>
    </message>
    <message>
        <source>LOST UP</source>
        <translation>VERLUST AUF</translation>
    </message>
    <message>
        <source>LOST DOWN</source>
        <translation>VERLUST AB</translation>
    </message>
    <message>
        <source>UNANSWERED</source>
        <translation>UNBEANTWORTET</translation>
    </message>
    <message>
        <source>ROUND TRIP</source>
        <translation>UMLAUFZEIT</translation>
    </message>
    <message>
        <source>Measure loss and delay on CoAP paths</source>
        <translation>Verlust und Verzögerung auf CoAP-Pfaden messen</translation>
    </message>
    <message>
        <source>Measure the marked flows in captures</source>
        <translation>Die markierten Flüsse in Mitschnitten messen</translation>
    </message>
    <message>
        <source>pcap or pcapng files, in their order from client to server</source>
        <translation>pcap- oder pcapng-Dateien, in der Reihenfolge vom Client zum Server</translation>
    </message>
    <message>
        <source>Packets in a block, if not pm_block</source>
        <translation>Pakete pro Block, falls nicht pm_block</translation>
    </message>
    <message>
        <source>List the service&apos;s flows, worst first</source>
        <translation>Die Flüsse des Dienstes auflisten, die schlechtesten zuerst</translation>
    </message>
    <message>
        <source>Show a flow, its segments and its history</source>
        <translation>Einen Fluss mit Abschnitten und Verlauf zeigen</translation>
    </message>
    <message>
        <source>Stop probes</source>
        <translation>Sonden anhalten</translation>
    </message>
    <message>
        <source>Let stopped probes run again</source>
        <translation>Angehaltene Sonden wieder laufen lassen</translation>
    </message>
    <message>
        <source>Remove flows with their history</source>
        <translation>Flüsse samt Verlauf entfernen</translation>
    </message>
    <message>
        <source>TO</source>
        <translation>NACH</translation>
    </message>
    <message>
        <source>VERDICT</source>
        <translation>BEFUND</translation>
    </message>
    <message>
        <source>STATUS</source>
        <translation>STATUS</translation>
    </message>
    <message>
        <source>FLOW</source>
        <translation>FLUSS</translation>
    </message>
    <message>
        <source>%1 of %2 requests sent</source>
        <translation>%1 von %2 Anfragen gesendet</translation>
    </message>
    <message>
        <source>There is no answer.</source>
        <translation>Es kommt keine Antwort.</translation>
    </message>
    <message>
        <source>The probes are stored, and run once the service does.</source>
        <translation>Die Sonden sind gespeichert und laufen, sobald der Dienst läuft.</translation>
    </message>
    <message>
        <source>A URI or an EID; with --filter or --view, optionally a path</source>
        <translation>Eine URI oder eine EID; mit --filter oder --view optional ein Pfad</translation>
    </message>
    <message>
        <source>A URI, an EID, --filter or --view</source>
        <translation>Eine URI, eine EID, --filter oder --view</translation>
    </message>
    <message>
        <source>The least time between requests (%1)</source>
        <translation>Der Mindestabstand zwischen Anfragen (%1)</translation>
    </message>
    <message>
        <source>How many requests (%1)</source>
        <translation>Wie viele Anfragen (%1)</translation>
    </message>
    <message>
        <source>0 for the square and spin bits, 1 for the combined bit</source>
        <translation>0 für Square- und Spin-Bit, 1 für das kombinierte Bit</translation>
    </message>
    <message>
        <source>Packets in a block, if the server differs from pm_block</source>
        <translation>Pakete pro Block, falls der Server von pm_block abweicht</translation>
    </message>
    <message>
        <source>Use the option that is safe to forward</source>
        <translation>Die sicher weiterleitbare Option verwenden</translation>
    </message>
    <message>
        <source>Where the option travels with OSCORE</source>
        <translation>Wo die Option mit OSCORE übertragen wird</translation>
    </message>
    <message>
        <source>Measure the path to a server, and show the result</source>
        <translation>Den Pfad zu einem Server messen und das Ergebnis zeigen</translation>
    </message>
    <message>
        <source>Store probes that run on in the service</source>
        <translation>Sonden speichern, die im Dienst weiterlaufen</translation>
    </message>
    <message>
        <source>In percent; 0 for off</source>
        <translation>In Prozent; 0 für aus</translation>
    </message>
    <message>
        <source>In milliseconds; 0 for off</source>
        <translation>In Millisekunden; 0 für aus</translation>
    </message>
    <message>
        <source>Offer a value at the CoAP endpoint, or change it</source>
        <translation>Einen Wert am CoAP-Endpunkt anbieten oder ändern</translation>
    </message>
    <message>
        <source>Such as /tariff</source>
        <translation>Etwa /tariff</translation>
    </message>
    <message>
        <source>Text; for CBOR, JSON</source>
        <translation>Text; für CBOR JSON</translation>
    </message>
    <message>
        <source>The value as bytes</source>
        <translation>Der Wert als Bytes</translation>
    </message>
    <message>
        <source>text, json, cbor, senml+json, senml+cbor or a number</source>
        <translation>text, json, cbor, senml+json, senml+cbor oder eine Zahl</translation>
    </message>
    <message>
        <source>The multicast group, if not observe_group</source>
        <translation>Die Multicast-Gruppe, falls nicht observe_group</translation>
    </message>
    <message>
        <source>Protect it in this group</source>
        <translation>In dieser Gruppe schützen</translation>
    </message>
    <message>
        <source>Observers that make a group; 0 for always, -1 for observe_threshold</source>
        <translation>Beobachter, ab denen eine Gruppe entsteht; 0 für immer, -1 für observe_threshold</translation>
    </message>
    <message>
        <source>How long the value stays fresh (1h)</source>
        <translation>Wie lange der Wert frisch bleibt (1h)</translation>
    </message>
    <message>
        <source>What is not given stays as it is.</source>
        <translation>Was nicht angegeben ist, bleibt unverändert.</translation>
    </message>
    <message>
        <source>RESOURCE</source>
        <translation>RESSOURCE</translation>
    </message>
    <message>
        <source>ATTRIBUTES</source>
        <translation>ATTRIBUTE</translation>
    </message>
    <message>
        <source>Send one CoAP request to a device or URI</source>
        <translation>Eine CoAP-Anfrage an ein Gerät oder eine URI senden</translation>
    </message>
    <message>
        <source>List a server&apos;s resources</source>
        <translation>Die Ressourcen eines Servers auflisten</translation>
    </message>
    <message>
        <source>Read one</source>
        <translation>Eine lesen</translation>
    </message>
    <message>
        <source>Replace one</source>
        <translation>Eine ersetzen</translation>
    </message>
    <message>
        <source>Post to one</source>
        <translation>An eine senden (POST)</translation>
    </message>
    <message>
        <source>Delete one</source>
        <translation>Eine löschen</translation>
    </message>
    <message>
        <source>A content format&apos;s name or number</source>
        <translation>Name oder Nummer eines Inhaltsformats</translation>
    </message>
    <message>
        <source>SUCCEEDED</source>
        <translation>ERFOLGREICH</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>FEHLGESCHLAGEN</translation>
    </message>
    <message>
        <source>WAVE</source>
        <translation>WELLE</translation>
    </message>
    <message>
        <source>BEFORE</source>
        <translation>VORHER</translation>
    </message>
    <message>
        <source>Blocks are only known while a rollout runs.</source>
        <translation>Blöcke sind nur bekannt, während ein Rollout läuft.</translation>
    </message>
    <message>
        <source>Start, watch and steer firmware rollouts</source>
        <translation>Firmware-Rollouts starten, verfolgen und steuern</translation>
    </message>
    <message>
        <source>List the rollouts</source>
        <translation>Die Rollouts auflisten</translation>
    </message>
    <message>
        <source>Show progress; fail unless every device succeeds</source>
        <translation>Fortschritt zeigen; fehlschlagen, wenn nicht jedes Gerät Erfolg hat</translation>
    </message>
    <message>
        <source>Show a rollout&apos;s progress and plan</source>
        <translation>Fortschritt und Plan eines Rollouts zeigen</translation>
    </message>
    <message>
        <source>Show which blocks its devices hold</source>
        <translation>Zeigen, welche Blöcke seine Geräte haben</translation>
    </message>
    <message>
        <source>List its devices, with each failure&apos;s reason</source>
        <translation>Seine Geräte auflisten, mit dem Grund jedes Fehlschlags</translation>
    </message>
    <message>
        <source>Print CSV</source>
        <translation>CSV ausgeben</translation>
    </message>
    <message>
        <source>Stop sending, and cancel loads still to come</source>
        <translation>Nicht mehr senden und ausstehende Ladevorgänge abbrechen</translation>
    </message>
    <message>
        <source>Go on after a pause or a halt</source>
        <translation>Nach einer Pause oder einem Halt fortfahren</translation>
    </message>
    <message>
        <source>End it, and cancel loads still to come</source>
        <translation>Beenden und ausstehende Ladevorgänge abbrechen</translation>
    </message>
    <message>
        <source>Let the next wave begin</source>
        <translation>Die nächste Welle beginnen lassen</translation>
    </message>
    <message>
        <source>Try the failed and skipped devices again</source>
        <translation>Fehlgeschlagene und übersprungene Geräte erneut versuchen</translation>
    </message>
    <message>
        <source>Stop taking in devices that match later</source>
        <translation>Keine später passenden Geräte mehr aufnehmen</translation>
    </message>
    <message>
        <source>Activate now, or set another time</source>
        <translation>Jetzt aktivieren oder eine andere Zeit festlegen</translation>
    </message>
    <message>
        <source>In the rollout&apos;s zone</source>
        <translation>In der Zeitzone des Rollouts</translation>
    </message>
    <message>
        <source>Abort it, and take its updated devices back to their earlier images</source>
        <translation>Abbrechen und die aktualisierten Geräte auf ihre früheren Images zurücksetzen</translation>
    </message>
    <message>
        <source>Rollout %1: %2. %3</source>
        <translation>Rollout %1: %2. %3</translation>
    </message>
    <message>
        <source>Rollout %1, %2: %3. %4</source>
        <translation>Rollout %1, %2: %3. %4</translation>
    </message>
    <message>
        <source>Stopped waiting. Rollout %1 goes on whenever the service runs.</source>
        <translation>Warten beendet. Rollout %1 geht weiter, wann immer der Dienst läuft.</translation>
    </message>
    <message>
        <source>No service is running. The rollout begins when one does.</source>
        <translation>Es läuft kein Dienst. Der Rollout beginnt, sobald einer läuft.</translation>
    </message>
    <message>
        <source>Update the devices that match a filter</source>
        <translation>Die Geräte aktualisieren, die auf einen Filter passen</translation>
    </message>
    <message>
        <source>The image&apos;s hash, or its beginning</source>
        <translation>Der Hash des Images oder sein Anfang</translation>
    </message>
    <message>
        <source>The targets; &apos;&apos; is every device</source>
        <translation>Die Ziele; &apos;&apos; ist jedes Gerät</translation>
    </message>
    <message>
        <source>A TIME is like 2027-03-01T02:00, 02:00 or +2h</source>
        <translation>Eine Zeit (TIME) ist etwa 2027-03-01T02:00, 02:00 oder +2h</translation>
    </message>
    <message>
        <source>Only show the targets and the prediction</source>
        <translation>Nur die Ziele und die Prognose zeigen</translation>
    </message>
    <message>
        <source>The rollout&apos;s name</source>
        <translation>Der Name des Rollouts</translation>
    </message>
    <message>
        <source>In bytes (512)</source>
        <translation>In Bytes (512)</translation>
    </message>
    <message>
        <source>When to send, such as &apos;Mon-Fri 22:00-06:00&apos;</source>
        <translation>Wann gesendet wird, etwa &apos;Mon-Fri 22:00-06:00&apos;</translation>
    </message>
    <message>
        <source>When to activate</source>
        <translation>Wann aktiviert wird</translation>
    </message>
    <message>
        <source>Of the times, such as Europe/Berlin</source>
        <translation>Für die Zeiten, etwa Europe/Berlin</translation>
    </message>
    <message>
        <source>Devices that go first (1)</source>
        <translation>Geräte, die vorangehen (1)</translation>
    </message>
    <message>
        <source>Percentages done after each wave, such as 10,50,100</source>
        <translation>Erreichte Prozent nach jeder Welle, etwa 10,50,100</translation>
    </message>
    <message>
        <source>Halt above this percentage of failures (10)</source>
        <translation>Über diesem Prozentsatz an Fehlschlägen anhalten (10)</translation>
    </message>
    <message>
        <source>Wait for `rollout approve` after each wave</source>
        <translation>Nach jeder Welle auf `rollout approve` warten</translation>
    </message>
    <message>
        <source>How long a device may take to come back (30m)</source>
        <translation>Wie lange ein Gerät für die Rückkehr brauchen darf (30m)</translation>
    </message>
    <message>
        <source>How long to wait for a device that is down (24h)</source>
        <translation>Wie lange auf ein ausgefallenes Gerät gewartet wird (24h)</translation>
    </message>
    <message>
        <source>Have devices keep their present image as the backup</source>
        <translation>Geräte ihr jetziges Image als Backup behalten lassen</translation>
    </message>
    <message>
        <source>Take in devices that match later, until `rollout close`</source>
        <translation>Später passende Geräte aufnehmen, bis `rollout close`</translation>
    </message>
    <message>
        <source>RULES</source>
        <translation>REGELN</translation>
    </message>
    <message>
        <source>FOR</source>
        <translation>FÜR</translation>
    </message>
    <message>
        <source>RULE</source>
        <translation>REGEL</translation>
    </message>
    <message>
        <source>A configuration group</source>
        <translation>Eine Konfigurationsgruppe</translation>
    </message>
    <message>
        <source>Every device that has no other set</source>
        <translation>Jedes Gerät ohne anderen Satz</translation>
    </message>
    <message>
        <source>One of devices, --group and --default</source>
        <translation>Geräte, --group oder --default</translation>
    </message>
    <message>
        <source>List the service&apos;s rule sets</source>
        <translation>Die Regelsätze des Dienstes auflisten</translation>
    </message>
    <message>
        <source>Give the service a rule file as a set</source>
        <translation>Dem Dienst eine Regeldatei als Satz geben</translation>
    </message>
    <message>
        <source>Also if there is a set of that name</source>
        <translation>Auch wenn es einen Satz dieses Namens gibt</translation>
    </message>
    <message>
        <source>Write a set to a file</source>
        <translation>Einen Satz in eine Datei schreiben</translation>
    </message>
    <message>
        <source>Remove a set</source>
        <translation>Einen Satz entfernen</translation>
    </message>
    <message>
        <source>Say which devices compress with a set</source>
        <translation>Festlegen, welche Geräte mit einem Satz komprimieren</translation>
    </message>
    <message>
        <source>Take that back</source>
        <translation>Das zurücknehmen</translation>
    </message>
    <message>
        <source>Show what compression has saved, by rule and device</source>
        <translation>Die Einsparung durch Kompression zeigen, nach Regel und Gerät</translation>
    </message>
    <message>
        <source>Devices by EID</source>
        <translation>Geräte nach EID</translation>
    </message>
    <message>
        <source>Such as &apos;state:down firmware&lt;6.9&apos;; &apos;&apos; is every device</source>
        <translation>Etwa &apos;state:down firmware&lt;6.9&apos;; &apos;&apos; ist jedes Gerät</translation>
    </message>
    <message>
        <source>The filter of a saved view</source>
        <translation>Der Filter einer gespeicherten Ansicht</translation>
    </message>
    <message>
        <source>An EID, --filter or --view</source>
        <translation>Eine EID, --filter oder --view</translation>
    </message>
    <message>
        <source>There is no view “%1”.</source>
        <translation>Es gibt keine Ansicht „%1“.</translation>
    </message>
    <message>
        <source>A service or console is already running on the data directory %1.</source>
        <translation>Auf dem Datenverzeichnis %1 läuft bereits ein Dienst oder eine Konsole.</translation>
    </message>
    <message>
        <source>Run the service without a window</source>
        <translation>Den Dienst ohne Fenster ausführen</translation>
    </message>
    <message>
        <source>A resource directory to replicate, by its base URI</source>
        <translation>Ein zu replizierendes Ressourcenverzeichnis, als Basis-URI</translation>
    </message>
    <message>
        <source>Serve a simulated fleet of 2,000</source>
        <translation>Eine simulierte Flotte von 2.000 Geräten betreiben</translation>
    </message>
    <message>
        <source>A PostgreSQL database, which the data directory then remembers</source>
        <translation>Eine PostgreSQL-Datenbank, die sich das Datenverzeichnis dann merkt</translation>
    </message>
    <message>
        <source>This service&apos;s name among those on that database</source>
        <translation>Der Name dieses Dienstes unter denen auf dieser Datenbank</translation>
    </message>
    <message>
        <source>The URL at which devices reach this service, for redirects</source>
        <translation>Die URL, unter der Geräte diesen Dienst erreichen, für Umleitungen</translation>
    </message>
    <message>
        <source>These options hold for this run. `settings set` stores a setting.</source>
        <translation>Diese Optionen gelten für diesen Lauf. `settings set` speichert eine Einstellung.</translation>
    </message>
    <message>
        <source>Show or change the stored settings</source>
        <translation>Die gespeicherten Einstellungen zeigen oder ändern</translation>
    </message>
    <message>
        <source>Show the settings in force</source>
        <translation>Die geltenden Einstellungen zeigen</translation>
    </message>
    <message>
        <source>Change and store settings</source>
        <translation>Einstellungen ändern und speichern</translation>
    </message>
    <message>
        <source>%1 of %2 devices registered</source>
        <translation>%1 von %2 Geräten registriert</translation>
    </message>
    <message>
        <source>%1; signatures rejected: %2</source>
        <translation>%1; abgelehnte Signaturen: %2</translation>
    </message>
    <message>
        <source>%1; observers with the value “%2”: %3</source>
        <translation>%1; Beobachter mit dem Wert „%2“: %3</translation>
    </message>
    <message>
        <source>Without --key or --data, devices check the form and dates of a signature, but not who made it.</source>
        <translation>Ohne --key oder --data prüfen Geräte Form und Daten einer Signatur, aber nicht, von wem sie stammt.</translation>
    </message>
    <message>
        <source>Run simulated devices until stopped</source>
        <translation>Simulierte Geräte bis zum Abbruch ausführen</translation>
    </message>
    <message>
        <source>Where they register</source>
        <translation>Wo sie sich registrieren</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Wie viele</translation>
    </message>
    <message>
        <source>The share of datagrams lost on an average path, from 0 to 1</source>
        <translation>Der Anteil verlorener Datagramme auf einem mittleren Pfad, von 0 bis 1</translation>
    </message>
    <message>
        <source>“%1” is not a number from 0 to 1.</source>
        <translation>„%1“ ist keine Zahl von 0 bis 1.</translation>
    </message>
    <message>
        <source>Packets in a block of the PM option</source>
        <translation>Pakete pro Block der PM-Option</translation>
    </message>
    <message>
        <source>A resource that the devices observe</source>
        <translation>Eine Ressource, die die Geräte beobachten</translation>
    </message>
    <message>
        <source>Resource directories at which they register</source>
        <translation>Ressourcenverzeichnisse, bei denen sie sich registrieren</translation>
    </message>
    <message>
        <source>The rules with which they compress</source>
        <translation>Die Regeln, mit denen sie komprimieren</translation>
    </message>
    <message>
        <source>The service&apos;s SCHC endpoint, for devices that compress</source>
        <translation>Der SCHC-Endpunkt des Dienstes, für komprimierende Geräte</translation>
    </message>
    <message>
        <source>The same seed gives the same fleet</source>
        <translation>Derselbe Startwert ergibt dieselbe Flotte</translation>
    </message>
    <message>
        <source>The service&apos;s public key, from `key export`</source>
        <translation>Der öffentliche Schlüssel des Dienstes, aus `key export`</translation>
    </message>
    <message>
        <source>The first registration interval, in seconds</source>
        <translation>Das erste Registrierungsintervall in Sekunden</translation>
    </message>
    <message>
        <source>Data directory</source>
        <translation>Datenverzeichnis</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Dienst</translation>
    </message>
    <message>
        <source>not running</source>
        <translation>läuft nicht</translation>
    </message>
    <message>
        <source>Running for</source>
        <translation>Läuft seit</translation>
    </message>
    <message>
        <source>Listening on</source>
        <translation>Empfängt auf</translation>
    </message>
    <message>
        <source>Standard CoAP on</source>
        <translation>Standard-CoAP auf</translation>
    </message>
    <message>
        <source>With DTLS on</source>
        <translation>Mit DTLS auf</translation>
    </message>
    <message>
        <source>SCHC on</source>
        <translation>SCHC auf</translation>
    </message>
    <message>
        <source>Remote access on</source>
        <translation>Fernzugriff auf</translation>
    </message>
    <message>
        <source>Prometheus on</source>
        <translation>Prometheus auf</translation>
    </message>
    <message>
        <source>This service</source>
        <translation>Dieser Dienst</translation>
    </message>
    <message>
        <source>Leader</source>
        <translation>Führend</translation>
    </message>
    <message>
        <source>Signed in as</source>
        <translation>Angemeldet als</translation>
    </message>
    <message>
        <source>Last malformed</source>
        <translation>Zuletzt fehlerhaft</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Show the service&apos;s state and datagram counts</source>
        <translation>Zustand und Datagrammzähler des Dienstes zeigen</translation>
    </message>
    <message>
        <source>Moved %1 rows. This data directory uses PostgreSQL from now on.</source>
        <translation>%1 Zeilen verschoben. Dieses Datenverzeichnis nutzt ab jetzt PostgreSQL.</translation>
    </message>
    <message>
        <source>The backup is made and checked. Devices in it: %1.</source>
        <translation>Die Sicherung ist erstellt und geprüft. Geräte darin: %1.</translation>
    </message>
    <message>
        <source>The backup is restored. Devices in it: %1.</source>
        <translation>Die Sicherung ist wiederhergestellt. Geräte darin: %1.</translation>
    </message>
    <message>
        <source>Back up, restore and move the data</source>
        <translation>Die Daten sichern, wiederherstellen und verschieben</translation>
    </message>
    <message>
        <source>Copy the data and keys into a new folder, also while the service runs</source>
        <translation>Daten und Schlüssel in einen neuen Ordner kopieren, auch bei laufendem Dienst</translation>
    </message>
    <message>
        <source>Fill the data directory from a backup</source>
        <translation>Das Datenverzeichnis aus einer Sicherung füllen</translation>
    </message>
    <message>
        <source>Set aside what the data directory holds</source>
        <translation>Den Inhalt des Datenverzeichnisses beiseitelegen</translation>
    </message>
    <message>
        <source>Copy everything from SQLite into an empty PostgreSQL database, and use that</source>
        <translation>Alles von SQLite in eine leere PostgreSQL-Datenbank kopieren und diese verwenden</translation>
    </message>
    <message>
        <source>Such as postgresql://user@host:5432/meshdeck</source>
        <translation>Etwa postgresql://user@host:5432/meshdeck</translation>
    </message>
    <message>
        <source>Packets that came too fast to be read: %1.</source>
        <translation>Pakete, die zum Lesen zu schnell kamen: %1.</translation>
    </message>
    <message>
        <source>Such as &apos;device:EID path:/r code:4.xx&apos;</source>
        <translation>Etwa &apos;device:EID path:/r code:4.xx&apos;</translation>
    </message>
    <message>
        <source>Print every field</source>
        <translation>Jedes Feld ausgeben</translation>
    </message>
    <message>
        <source>Decode the packets of a capture</source>
        <translation>Die Pakete eines Mitschnitts dekodieren</translation>
    </message>
    <message>
        <source>The public key that signatures are checked with</source>
        <translation>Der öffentliche Schlüssel zum Prüfen der Signaturen</translation>
    </message>
    <message>
        <source>SCHC rules</source>
        <translation>SCHC-Regeln</translation>
    </message>
    <message>
        <source>The port to which devices send SCHC</source>
        <translation>Der Port, an den Geräte SCHC senden</translation>
    </message>
    <message>
        <source>The service&apos;s own packets</source>
        <translation>Die eigenen Pakete des Dienstes</translation>
    </message>
    <message>
        <source>Print or save them until stopped</source>
        <translation>Bis zum Abbruch ausgeben oder speichern</translation>
    </message>
    <message>
        <source>Stop after so many</source>
        <translation>Nach so vielen aufhören</translation>
    </message>
    <message>
        <source>Save them as a pcap file instead</source>
        <translation>Stattdessen als pcap-Datei speichern</translation>
    </message>
    <message>
        <source>PAN</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>No device is in PAN %1.</source>
        <translation>Kein Gerät ist in PAN %1.</translation>
    </message>
    <message>
        <source>WHO</source>
        <translation>WER</translation>
    </message>
    <message>
        <source>WHAT</source>
        <translation>WAS</translation>
    </message>
    <message>
        <source>The PANs and their routing trees</source>
        <translation>Die PANs und ihre Routingbäume</translation>
    </message>
    <message>
        <source>List the PANs</source>
        <translation>Die PANs auflisten</translation>
    </message>
    <message>
        <source>Show a PAN&apos;s routing tree</source>
        <translation>Den Routingbaum eines PANs zeigen</translation>
    </message>
    <message>
        <source>Found in the text, EID or user</source>
        <translation>Gesucht in Text, EID oder Benutzer</translation>
    </message>
    <message>
        <source>The newest this many (100)</source>
        <translation>So viele der neuesten (100)</translation>
    </message>
    <message>
        <source>Only those before this ID</source>
        <translation>Nur die vor dieser ID</translation>
    </message>
    <message>
        <source>Events and alarms</source>
        <translation>Ereignisse und Alarme</translation>
    </message>
    <message>
        <source>List events, newest first</source>
        <translation>Ereignisse auflisten, die neuesten zuerst</translation>
    </message>
    <message>
        <source>Only alarms that have not cleared</source>
        <translation>Nur Alarme, die noch bestehen</translation>
    </message>
    <message>
        <source>Only alarms that nobody has acknowledged</source>
        <translation>Nur Alarme, die niemand quittiert hat</translation>
    </message>
    <message>
        <source>Acknowledge alarms</source>
        <translation>Alarme quittieren</translation>
    </message>
    <message>
        <source>Who did what, when, and to how many devices</source>
        <translation>Wer was wann mit wie vielen Geräten getan hat</translation>
    </message>
    <message>
        <source>Another service has started under the name “%1”, so this one rests. Give each its own --name.</source>
        <translation>Ein anderer Dienst ist unter dem Namen „%1“ gestartet, daher ruht dieser. Geben Sie jedem einen eigenen --name.</translation>
    </message>
    <message>
        <source>The server&apos;s certificate is not for %1.</source>
        <translation>Das Zertifikat des Servers gilt nicht für %1.</translation>
    </message>
    <message>
        <source>The server rejects the request with a reset.</source>
        <translation>Der Server weist die Anfrage mit einem Reset ab.</translation>
    </message>
    <message>
        <source>DTLS has failed. Check the key, or the certificates on both sides.</source>
        <translation>DTLS ist fehlgeschlagen. Prüfen Sie den Schlüssel oder die Zertifikate beider Seiten.</translation>
    </message>
    <message>
        <source>Nothing listens at %1.</source>
        <translation>Auf %1 empfängt nichts.</translation>
    </message>
    <message>
        <source>There is no DTLS credential “%1”.</source>
        <translation>Es gibt keine DTLS-Zugangsdaten „%1“.</translation>
    </message>
    <message>
        <source>No socket to %1 can be opened: %2.</source>
        <translation>Zu %1 lässt sich kein Socket öffnen: %2.</translation>
    </message>
    <message>
        <source>The message is too large for a datagram, or repeats an option that must not be.</source>
        <translation>Die Nachricht ist zu groß für ein Datagramm oder wiederholt eine nicht wiederholbare Option.</translation>
    </message>
    <message>
        <source>The message cannot be sent: there is no route, or the connection has ended.</source>
        <translation>Die Nachricht kann nicht gesendet werden: Es gibt keine Route, oder die Verbindung ist beendet.</translation>
    </message>
    <message>
        <source>Cannot listen on %2: %1.</source>
        <translation>Empfang auf %2 nicht möglich: %1.</translation>
    </message>
    <message>
        <source>No interface is found for the group %1. Name one.</source>
        <translation>Für die Gruppe %1 findet sich keine Schnittstelle. Nennen Sie eine.</translation>
    </message>
    <message>
        <source>This machine has no interface “%1”.</source>
        <translation>Dieser Rechner hat keine Schnittstelle „%1“.</translation>
    </message>
    <message>
        <source>A group observation needs the endpoint without DTLS. Set “coap”.</source>
        <translation>Eine Gruppenbeobachtung braucht den Endpunkt ohne DTLS. Setzen Sie „coap“.</translation>
    </message>
    <message>
        <source>The endpoint %1 has no address from which to notify %2.</source>
        <translation>Der Endpunkt %1 hat keine Adresse, von der aus er %2 benachrichtigen kann.</translation>
    </message>
    <message>
        <source>The service no longer listens on %1.</source>
        <translation>Der Dienst empfängt nicht mehr auf %1.</translation>
    </message>
    <message>
        <source>Nothing can be sent to %1: %2.</source>
        <translation>An %1 kann nichts gesendet werden: %2.</translation>
    </message>
    <message>
        <source>The console for fleets of CSMP devices.</source>
        <translation>Die Konsole für Flotten von CSMP-Geräten.</translation>
    </message>
    <message>
        <source>The data directory.</source>
        <translation>Das Datenverzeichnis.</translation>
    </message>
    <message>
        <source>Show a simulated fleet of 2,000.</source>
        <translation>Eine simulierte Flotte von 2.000 Geräten zeigen.</translation>
    </message>
    <message>
        <source>A service on another machine.</source>
        <translation>Ein Dienst auf einem anderen Rechner.</translation>
    </message>
    <message>
        <source>Holds the token for it, in place of MESHDECK_TOKEN.</source>
        <translation>Enthält das Token dafür, anstelle von MESHDECK_TOKEN.</translation>
    </message>
    <message>
        <source>The SHA-256 of its certificate.</source>
        <translation>Der SHA-256 seines Zertifikats.</translation>
    </message>
    <message>
        <source>The authority that has signed its certificate.</source>
        <translation>Die Stelle, die sein Zertifikat signiert hat.</translation>
    </message>
    <message>
        <source>light or dark, for this run.</source>
        <translation>light oder dark, für diesen Lauf.</translation>
    </message>
    <message>
        <source>Save the window once the page has data, and exit.</source>
        <translation>Das Fenster speichern, sobald die Seite Daten hat, und beenden.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Unerwartetes Argument „%1“.</translation>
    </message>
    <message>
        <source>“%1” is not a theme. The themes are light and dark.</source>
        <translation>„%1“ ist kein Farbschema. Es gibt light und dark.</translation>
    </message>
    <message>
        <source>--token-file, --pin and --ca go with --connect; --data and --demo do not.</source>
        <translation>--token-file, --pin und --ca gehören zu --connect; --data und --demo nicht.</translation>
    </message>
    <message>
        <source>There is no page “%1”. See --help for the pages.</source>
        <translation>Es gibt keine Seite „%1“. --help nennt die Seiten.</translation>
    </message>
    <message>
        <source>There is no display. To run without a window, use: meshdeck-cli serve</source>
        <translation>Es gibt keine Anzeige. Ohne Fenster läuft: meshdeck-cli serve</translation>
    </message>
    <message>
        <source>The page had no data after a minute.</source>
        <translation>Die Seite hatte nach einer Minute keine Daten.</translation>
    </message>
    <message>
        <source>The host “%1” cannot be found: %2.</source>
        <translation>Der Host „%1“ ist nicht zu finden: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: the port is in use. Stop the other program, or choose another port.</source>
        <translation>Empfang auf %1 nicht möglich: Der Port ist belegt. Beenden Sie das andere Programm oder wählen Sie einen anderen Port.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: this machine has no such address.</source>
        <translation>Empfang auf %1 nicht möglich: Dieser Rechner hat diese Adresse nicht.</translation>
    </message>
    <message>
        <source>The group %1 cannot be joined: %2.</source>
        <translation>Beitritt zur Gruppe %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>No certificate could be made.</source>
        <translation>Es konnte kein Zertifikat erzeugt werden.</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1 enthält kein Zertifikat im PEM-Format.</translation>
    </message>
    <message>
        <source>%1 is not the key of that certificate: an RSA or EC key in PEM form, without a passphrase.</source>
        <translation>%1 ist nicht der Schlüssel dieses Zertifikats: ein RSA- oder EC-Schlüssel im PEM-Format, ohne Passphrase.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2.</source>
        <translation>%1 ist nicht erreichbar: %2.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted: %2. Give --ca, or --pin with what `status` shows at the service.</source>
        <translation>Dem Zertifikat von %1 wird nicht vertraut: %2. Geben Sie --ca an, oder --pin mit dem, was `status` beim Dienst zeigt.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the pinned one. The token has not been sent.</source>
        <translation>Das Zertifikat von %1 ist nicht das festgelegte. Das Token wurde nicht gesendet.</translation>
    </message>
    <message>
        <source>%1 refuses the connection. %2</source>
        <translation>%1 lehnt die Verbindung ab. %2</translation>
    </message>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 antwortet nicht.</translation>
    </message>
    <message>
        <source>Sign in with a token first.</source>
        <translation>Melden Sie sich zuerst mit einem Token an.</translation>
    </message>
    <message>
        <source>The service cannot check tokens at the moment, because its database is away.</source>
        <translation>Der Dienst kann Tokens gerade nicht prüfen, weil seine Datenbank nicht erreichbar ist.</translation>
    </message>
    <message>
        <source>The token is unknown, or has been revoked.</source>
        <translation>Das Token ist unbekannt oder wurde widerrufen.</translation>
    </message>
    <message>
        <source>The service has %1 remote clients already.</source>
        <translation>Der Dienst hat bereits %1 entfernte Clients.</translation>
    </message>
    <message>
        <source>Remote access has been turned off.</source>
        <translation>Der Fernzugriff wurde abgeschaltet.</translation>
    </message>
    <message>
        <source>%1 is in use by a service that is not the demo.</source>
        <translation>%1 wird von einem Dienst verwendet, der nicht die Demo ist.</translation>
    </message>
    <message>
        <source>Another Meshdeck program is using %1 and does not answer. Wait for it to finish, or stop it.</source>
        <translation>Ein anderes Meshdeck-Programm verwendet %1 und antwortet nicht. Warten Sie auf sein Ende oder beenden Sie es.</translation>
    </message>
    <message>
        <source>%1 exists already. A backup goes into a new folder.</source>
        <translation>%1 existiert bereits. Eine Sicherung kommt in einen neuen Ordner.</translation>
    </message>
    <message>
        <source>%1 is from the future. Set this machine&apos;s clock first.</source>
        <translation>%1 stammt aus der Zukunft. Stellen Sie zuerst die Uhr dieses Rechners.</translation>
    </message>
    <message>
        <source>%1 is not a backup of Meshdeck.</source>
        <translation>%1 ist keine Sicherung von Meshdeck.</translation>
    </message>
    <message>
        <source>%1 holds data. To set that aside and restore over it, add --replace.</source>
        <translation>%1 enthält Daten. Mit --replace werden sie beiseitegelegt und durch die Sicherung ersetzt.</translation>
    </message>
    <message>
        <source>%1 cannot be copied: %2.</source>
        <translation>%1 kann nicht kopiert werden: %2.</translation>
    </message>
    <message>
        <source>The request is rejected.</source>
        <translation>Die Anfrage wird abgelehnt.</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Sonde %1</translation>
    </message>
    <message>
        <source>%1 has never registered, so its address is not known.</source>
        <translation>%1 hat sich nie registriert, daher ist die Adresse unbekannt.</translation>
    </message>
    <message>
        <source>With devices, give a path such as /ping instead of a whole URI.</source>
        <translation>Geben Sie bei Geräten einen Pfad wie /ping statt einer ganzen URI an.</translation>
    </message>
    <message>
        <source>There is no group “%1”.</source>
        <translation>Es gibt keine Gruppe „%1“.</translation>
    </message>
    <message>
        <source>Say whom it is for: devices, a group, or the default.</source>
        <translation>Geben Sie an, für wen: Geräte, eine Gruppe oder als Standard.</translation>
    </message>
    <message>
        <source>Saved the rule set %1.</source>
        <translation>Regelsatz %1 gespeichert.</translation>
    </message>
    <message>
        <source>Removed the rule set %1.</source>
        <translation>Regelsatz %1 entfernt.</translation>
    </message>
    <message>
        <source>the group %1</source>
        <translation>die Gruppe %1</translation>
    </message>
    <message>
        <source>chosen devices</source>
        <translation>ausgewählte Geräte</translation>
    </message>
    <message>
        <source>all other devices</source>
        <translation>alle anderen Geräte</translation>
    </message>
    <message>
        <source>Took the rule set from %1.</source>
        <translation>Regelsatz für %1 aufgehoben.</translation>
    </message>
    <message>
        <source>Assigned the rule set %1 to %2.</source>
        <translation>Regelsatz %1 für %2 festgelegt.</translation>
    </message>
    <message>
        <source>The control socket %1 cannot be opened: %2.</source>
        <translation>Der Steuersocket %1 kann nicht geöffnet werden: %2.</translation>
    </message>
    <message>
        <source>%1 uses “%2”. Remove that first.</source>
        <translation>%1 verwendet „%2“. Entfernen Sie das zuerst.</translation>
    </message>
    <message>
        <source>A name must not begin with %1.</source>
        <translation>Ein Name darf nicht mit %1 beginnen.</translation>
    </message>
    <message>
        <source>There is no OSCORE group “%1”.</source>
        <translation>Es gibt keine OSCORE-Gruppe „%1“.</translation>
    </message>
    <message>
        <source>There is a credential “%1” already.</source>
        <translation>Es gibt bereits Zugangsdaten „%1“.</translation>
    </message>
    <message>
        <source>This service only listens in that group. Import the new file from its manager.</source>
        <translation>Dieser Dienst hört in dieser Gruppe nur zu. Importieren Sie die neue Datei von ihrem Verwalter.</translation>
    </message>
    <message>
        <source>That would replace “%1”, whose keys the file does not have. Give another name, or remove that first.</source>
        <translation>Das würde „%1“ ersetzen, dessen Schlüssel die Datei nicht hat. Wählen Sie einen anderen Namen oder entfernen Sie es zuerst.</translation>
    </message>
    <message>
        <source>There is no credential “%1”.</source>
        <translation>Es gibt keine Zugangsdaten „%1“.</translation>
    </message>
    <message>
        <source>Saved the credential %1.</source>
        <translation>Zugangsdaten %1 gespeichert.</translation>
    </message>
    <message>
        <source>Removed the credential %1.</source>
        <translation>Zugangsdaten %1 entfernt.</translation>
    </message>
    <message>
        <source>Rekeyed the OSCORE group %1.</source>
        <translation>Schlüssel der OSCORE-Gruppe %1 erneuert.</translation>
    </message>
    <message>
        <source>Saved the OSCORE group %1.</source>
        <translation>OSCORE-Gruppe %1 gespeichert.</translation>
    </message>
    <message>
        <source>Exported the keys of the OSCORE group %1.</source>
        <translation>Schlüssel der OSCORE-Gruppe %1 exportiert.</translation>
    </message>
    <message>
        <source>The data directory %2 cannot be written: %1. Choose another with --data.</source>
        <translation>Das Datenverzeichnis %2 ist nicht beschreibbar: %1. Wählen Sie mit --data ein anderes.</translation>
    </message>
    <message>
        <source>%1 holds your own data, which the demo would mix with. Give the demo an empty folder, or leave out --data.</source>
        <translation>%1 enthält Ihre eigenen Daten, mit denen sich die Demo vermischen würde. Geben Sie ihr einen leeren Ordner oder lassen Sie --data weg.</translation>
    </message>
    <message>
        <source>all devices</source>
        <translation>alle Geräte</translation>
    </message>
    <message>
        <source>%1 is not in the inventory.</source>
        <translation>%1 ist nicht im Inventar.</translation>
    </message>
    <message>
        <source>Read %1 from %2.</source>
        <translation>%1 von %2 gelesen.</translation>
    </message>
    <message>
        <source>Ask for at most %1 devices at a time.</source>
        <translation>Fragen Sie höchstens %1 Geräte auf einmal ab.</translation>
    </message>
    <message>
        <source>The service cannot sort by that column.</source>
        <translation>Nach dieser Spalte kann der Dienst nicht sortieren.</translation>
    </message>
    <message>
        <source>There is no device %1.</source>
        <translation>Es gibt kein Gerät %1.</translation>
    </message>
    <message>
        <source>Removed the registration %1.</source>
        <translation>Registrierung %1 entfernt.</translation>
    </message>
    <message>
        <source>There is no rule “%1”.</source>
        <translation>Es gibt keine Regel „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>Acknowledged %Ln alarm(s).</source>
        <translation>
            <numerusform>%Ln Alarm quittiert.</numerusform>
            <numerusform>%Ln Alarme quittiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved the alarm rule %1: %2.</source>
        <translation>Alarmregel %1 gespeichert: %2.</translation>
    </message>
    <message>
        <source>Removed the alarm rule %1.</source>
        <translation>Alarmregel %1 entfernt.</translation>
    </message>
    <message>
        <source>No service leads at the moment. One takes over within 30 seconds.</source>
        <translation>Zurzeit führt kein Dienst. Binnen 30 Sekunden übernimmt einer.</translation>
    </message>
    <message>
        <source>The leading service was lost before it answered. The request may have been carried out.</source>
        <translation>Der führende Dienst ging verloren, bevor er antwortete. Die Anfrage wurde möglicherweise ausgeführt.</translation>
    </message>
    <message>
        <source>The groups none and default cannot be removed.</source>
        <translation>Die Gruppen none und default können nicht entfernt werden.</translation>
    </message>
    <message>
        <source>Removed the group %1.</source>
        <translation>Gruppe %1 entfernt.</translation>
    </message>
    <message>
        <source>The service does not know that metric or span.</source>
        <translation>Der Dienst kennt diese Messgröße oder Zeitspanne nicht.</translation>
    </message>
    <message>
        <source>The image is in use by rollout %1.</source>
        <translation>Das Image wird von Rollout %1 verwendet.</translation>
    </message>
    <message numerus="yes">
        <source>The image is in use: it runs on %Ln device(s), and a rollback would need it.</source>
        <translation>
            <numerusform>Das Image wird verwendet: Es läuft auf %Ln Gerät, und ein Zurücksetzen würde es brauchen.</numerusform>
            <numerusform>Das Image wird verwendet: Es läuft auf %Ln Geräten, und ein Zurücksetzen würde es brauchen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Added the image %1.</source>
        <translation>Image %1 hinzugefügt.</translation>
    </message>
    <message>
        <source>Deleted the image %1.</source>
        <translation>Image %1 gelöscht.</translation>
    </message>
    <message>
        <source>The import was interrupted, and nothing was changed. Begin it again.</source>
        <translation>Der Import wurde unterbrochen, nichts wurde geändert. Beginnen Sie erneut.</translation>
    </message>
    <message>
        <source>An import holds at most 1 GiB.</source>
        <translation>Ein Import umfasst höchstens 1 GiB.</translation>
    </message>
    <message>
        <source>added the labels %1</source>
        <translation>Labels %1 hinzugefügt</translation>
    </message>
    <message>
        <source>removed the labels %1</source>
        <translation>Labels %1 entfernt</translation>
    </message>
    <message>
        <source>moved to the group %1</source>
        <translation>in die Gruppe %1 verschoben</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>stillgelegt</translation>
    </message>
    <message>
        <source>brought back</source>
        <translation>wieder in Betrieb genommen</translation>
    </message>
    <message>
        <source>Imported an inventory: %1 added, %2 updated.</source>
        <translation>Inventar importiert: %1 hinzugefügt, %2 aktualisiert.</translation>
    </message>
    <message>
        <source>Edited %1: %2.</source>
        <translation>%1 bearbeitet: %2.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>%1 is already in the inventory.</source>
        <translation>%1 ist bereits im Inventar.</translation>
    </message>
    <message>
        <source>Added or edited %1.</source>
        <translation>%1 hinzugefügt oder bearbeitet.</translation>
    </message>
    <message>
        <source>Added or edited devices.</source>
        <translation>Geräte hinzugefügt oder bearbeitet.</translation>
    </message>
    <message>
        <source>Admitted %1.</source>
        <translation>%1 zugelassen.</translation>
    </message>
    <message>
        <source>Sent “%1” to %2.</source>
        <translation>„%1“ an %2 gesendet.</translation>
    </message>
    <message>
        <source>Cancelled job %1.</source>
        <translation>Auftrag %1 abgebrochen.</translation>
    </message>
    <message>
        <source>Late answers go to the service&apos;s own address, so the service must be running.</source>
        <translation>Späte Antworten gehen an die Adresse des Dienstes, daher muss er laufen.</translation>
    </message>
    <message>
        <source>The signing key %1 cannot be read: %2.</source>
        <translation>Der Signaturschlüssel %1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>The signing key %1 cannot be used. %2</source>
        <translation>Der Signaturschlüssel %1 ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>The signing key %1 is missing, and the devices in this data directory rely on it. Put it back, or put another P-256 private key there.</source>
        <translation>Der Signaturschlüssel %1 fehlt, und die Geräte in diesem Datenverzeichnis sind auf ihn angewiesen. Legen Sie ihn zurück oder einen anderen privaten P-256-Schlüssel dorthin.</translation>
    </message>
    <message>
        <source>This public key holds a zero byte. Devices built on Cisco&apos;s OpenCSMP agent cannot check signatures with it.</source>
        <translation>Dieser öffentliche Schlüssel enthält ein Nullbyte. Geräte mit Ciscos OpenCSMP-Agent können damit keine Signaturen prüfen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</source>
        <translation>
            <numerusform>%Ln Gerät ist unter dem jetzigen Schlüssel registriert. Ein Gerät ohne den neuen ignoriert diesen Dienst. Ergänzen Sie --replace, um fortzufahren.</numerusform>
            <numerusform>%Ln Geräte sind unter dem jetzigen Schlüssel registriert. Ein Gerät ohne den neuen ignoriert diesen Dienst. Ergänzen Sie --replace, um fortzufahren.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is a next key already. Switch to it, or discard it.</source>
        <translation>Es gibt bereits einen nächsten Schlüssel. Wechseln Sie zu ihm oder verwerfen Sie ihn.</translation>
    </message>
    <message>
        <source>That is the present key.</source>
        <translation>Das ist der jetzige Schlüssel.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.</source>
        <translation>
            <numerusform>%Ln Gerät wird möglicherweise abgeschnitten: %1. Der Filter „%2“ listet sie auf. Ergänzen Sie --force, um fortzufahren.</numerusform>
            <numerusform>%Ln Geräte werden möglicherweise abgeschnitten: %1. Der Filter „%2“ listet sie auf. Ergänzen Sie --force, um fortzufahren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replaced the signing key.</source>
        <translation>Signaturschlüssel ersetzt.</translation>
    </message>
    <message>
        <source>Prepared the next signing key.</source>
        <translation>Nächsten Signaturschlüssel vorbereitet.</translation>
    </message>
    <message>
        <source>Discarded the next signing key.</source>
        <translation>Nächsten Signaturschlüssel verworfen.</translation>
    </message>
    <message>
        <source>There is no service “%1” on this database.</source>
        <translation>Auf dieser Datenbank gibt es keinen Dienst „%1“.</translation>
    </message>
    <message>
        <source>The service “%1” is running. Stop it first.</source>
        <translation>Der Dienst „%1“ läuft. Beenden Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>No other service could take its devices. One must run, with an address that devices can be sent to (--advertise).</source>
        <translation>Kein anderer Dienst könnte seine Geräte übernehmen. Einer muss laufen, mit einer Adresse, zu der Geräte geschickt werden können (--advertise).</translation>
    </message>
    <message>
        <source>Service %1: %2.</source>
        <translation>Dienst %1: %2.</translation>
    </message>
    <message>
        <source>Observation %1 is the proxy&apos;s, and ends when its clients leave.</source>
        <translation>Beobachtung %1 gehört dem Proxy und endet, wenn seine Clients gehen.</translation>
    </message>
    <message>
        <source>Only a group observation of this service can be counted; %1 is none.</source>
        <translation>Nur eine Gruppenbeobachtung dieses Dienstes kann gezählt werden; %1 ist keine.</translation>
    </message>
    <message>
        <source>There is no observation %1.</source>
        <translation>Es gibt keine Beobachtung %1.</translation>
    </message>
    <message>
        <source>Observation %1</source>
        <translation>Beobachtung %1</translation>
    </message>
    <message>
        <source>Started observing %1.</source>
        <translation>Beobachtung von %1 gestartet.</translation>
    </message>
    <message>
        <source>Published %1.</source>
        <translation>%1 veröffentlicht.</translation>
    </message>
    <message>
        <source>Observations %1: %2.</source>
        <translation>Beobachtungen %1: %2.</translation>
    </message>
    <message>
        <source>Choose 1 to %1 devices; these are %2.</source>
        <translation>Wählen Sie 1 bis %1 Geräte; dies sind %2.</translation>
    </message>
    <message>
        <source>Started measuring %1.</source>
        <translation>Messung von %1 gestartet.</translation>
    </message>
    <message>
        <source>Flows %1: %2.</source>
        <translation>Flüsse %1: %2.</translation>
    </message>
    <message>
        <source>The method is unknown, or the body has more than %1 bytes.</source>
        <translation>Die Methode ist unbekannt, oder der Inhalt hat mehr als %1 Bytes.</translation>
    </message>
    <message>
        <source>Too many requests are under way.</source>
        <translation>Zu viele Anfragen sind unterwegs.</translation>
    </message>
    <message>
        <source>Sent %1 to %2: %3.</source>
        <translation>%1 an %2 gesendet: %3.</translation>
    </message>
    <message>
        <source>A request under way</source>
        <translation>Eine laufende Anfrage</translation>
    </message>
    <message>
        <source>There is nothing to roll back: no device of rollout %1 runs its image in place of a known one.</source>
        <translation>Es gibt nichts zurückzusetzen: Auf keinem Gerät von Rollout %1 läuft dessen Image anstelle eines bekannten.</translation>
    </message>
    <message>
        <source>Started rollout %1 of %2.</source>
        <translation>Rollout %1 von %2 gestartet.</translation>
    </message>
    <message>
        <source>Rollout %1: %2.</source>
        <translation>Rollout %1: %2.</translation>
    </message>
    <message>
        <source>Rolled back rollout %1.</source>
        <translation>Rollout %1 zurückgesetzt.</translation>
    </message>
    <message>
        <source>The device compresses, and the SCHC endpoint is off.</source>
        <translation>Das Gerät komprimiert, und der SCHC-Endpunkt ist aus.</translation>
    </message>
    <message>
        <source>This service leads now.</source>
        <translation>Dieser Dienst führt jetzt.</translation>
    </message>
    <message>
        <source>The fleet&apos;s signing key has been replaced. Until %1 is the new one, this service cannot take the lead.</source>
        <translation>Der Signaturschlüssel der Flotte wurde ersetzt. Solange %1 nicht der neue ist, kann dieser Dienst nicht führen.</translation>
    </message>
    <message>
        <source>Changed settings: %1.</source>
        <translation>Einstellungen geändert: %1.</translation>
    </message>
    <message>
        <source>The database URL cannot be read. Write it like postgresql://user@host:5432/meshdeck.</source>
        <translation>Die Datenbank-URL ist nicht lesbar. Schreiben Sie sie wie postgresql://user@host:5432/meshdeck.</translation>
    </message>
    <message>
        <source>%1 holds devices, and %2 holds none. To take them along, run `database move` first.</source>
        <translation>%1 enthält Geräte, %2 keine. Um sie mitzunehmen, führen Sie zuerst `database move` aus.</translation>
    </message>
    <message>
        <source>%1 is missing, or is not the key of the fleet in %2. Copy signing-key.pem from another service on that database.</source>
        <translation>%1 fehlt oder ist nicht der Schlüssel der Flotte in %2. Kopieren Sie signing-key.pem von einem anderen Dienst dieser Datenbank.</translation>
    </message>
    <message>
        <source>%1 has no SQLite database in use, so there is nothing to move.</source>
        <translation>%1 verwendet keine SQLite-Datenbank, also gibt es nichts zu verschieben.</translation>
    </message>
    <message>
        <source>There is a token “%1” already. Revoke it, or choose another name.</source>
        <translation>Es gibt bereits ein Token „%1“. Widerrufen Sie es oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>There can be at most %1 tokens.</source>
        <translation>Es kann höchstens %1 Tokens geben.</translation>
    </message>
    <message>
        <source>The service does not know that role.</source>
        <translation>Der Dienst kennt diese Rolle nicht.</translation>
    </message>
    <message>
        <source>There is no token “%1”.</source>
        <translation>Es gibt kein Token „%1“.</translation>
    </message>
    <message>
        <source>Created the token %1, with the role %2.</source>
        <translation>Token %1 mit der Rolle %2 erstellt.</translation>
    </message>
    <message>
        <source>Revoked the token %1.</source>
        <translation>Token %1 widerrufen.</translation>
    </message>
    <message>
        <source>No service is running, so there is no traffic to watch.</source>
        <translation>Es läuft kein Dienst, also gibt es keinen Verkehr zu sehen.</translation>
    </message>
    <message>
        <source>There can be at most %1 views.</source>
        <translation>Es kann höchstens %1 Ansichten geben.</translation>
    </message>
    <message>
        <source>Saved the view %1.</source>
        <translation>Ansicht %1 gespeichert.</translation>
    </message>
    <message>
        <source>Removed the view %1.</source>
        <translation>Ansicht %1 entfernt.</translation>
    </message>
    <message>
        <source>Alarms are not reaching the webhook: %1.</source>
        <translation>Alarme erreichen den Webhook nicht: %1.</translation>
    </message>
    <message>
        <source>The simulator&apos;s socket cannot be confined to loopback: %1.</source>
        <translation>Der Socket des Simulators lässt sich nicht auf Loopback beschränken: %1.</translation>
    </message>
    <message>
        <source>Towards %1 each device needs a socket, and there is room for %2. For more, let the service listen on 127.0.0.1.</source>
        <translation>Zu %1 braucht jedes Gerät einen Socket, und Platz ist für %2. Für mehr lassen Sie den Dienst auf 127.0.0.1 empfangen.</translation>
    </message>
    <message>
        <source>%1 is not an address that devices can send to. Try 127.0.0.1:61628.</source>
        <translation>%1 ist keine Adresse, an die Geräte senden können. Versuchen Sie 127.0.0.1:61628.</translation>
    </message>
    <message>
        <source>This takes the role %1, and your token has the role %2.</source>
        <translation>Das erfordert die Rolle %1, Ihr Token hat die Rolle %2.</translation>
    </message>
    <message>
        <source>“%1” is not a time zone. Write it like Europe/Berlin or UTC.</source>
        <translation>„%1“ ist keine Zeitzone. Schreiben Sie etwa Europe/Berlin oder UTC.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write it like 2027-03-01 02:00, 02:00 or +2h.</source>
        <translation>„%1“ ist keine Zeit. Schreiben Sie etwa 2027-03-01 02:00, 02:00 oder +2h.</translation>
    </message>
    <message>
        <source>There is no %1 in %2: the clocks go forward then.</source>
        <translation>%1 gibt es in %2 nicht: Die Uhren werden dann vorgestellt.</translation>
    </message>
    <message>
        <source>%1 comes twice in %2, as the clocks go back. Add the offset from UTC, such as +01:00.</source>
        <translation>%1 kommt in %2 zweimal vor, da die Uhren zurückgestellt werden. Ergänzen Sie den Abstand zu UTC, etwa +01:00.</translation>
    </message>
    <message>
        <source>A window is written in at most %1 characters.</source>
        <translation>Ein Zeitfenster hat höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>“%1” is not a window. Write it like 22:00-06:00 or Mon-Fri 01:00-04:00.</source>
        <translation>„%1“ ist kein Zeitfenster. Schreiben Sie etwa 22:00-06:00 oder Mon-Fri 01:00-04:00.</translation>
    </message>
    <message>
        <source>It is not well-formed CBOR.</source>
        <translation>Das ist kein wohlgeformtes CBOR.</translation>
    </message>
    <message>
        <source>There are more bytes after the CBOR item.</source>
        <translation>Auf das CBOR-Element folgen weitere Bytes.</translation>
    </message>
    <message>
        <source>“%1” is not an address. Write host:port or [IPv6]:port.</source>
        <translation>„%1“ ist keine Adresse. Schreiben Sie host:port oder [IPv6]:port.</translation>
    </message>
    <message>
        <source>“%1” is not an EID: it may only hold the hex digits 0–9 and A–F.</source>
        <translation>„%1“ ist keine EID: Erlaubt sind nur die Hexziffern 0–9 und A–F.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than %2.</source>
        <translation>%1 ist größer als %2.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not JSON (%3).</source>
        <translation>Zeile %1, Spalte %2: Das ist kein JSON (%3).</translation>
    </message>
    <message>
        <source>a comma is missing</source>
        <translation>ein Komma fehlt</translation>
    </message>
    <message>
        <source>The name of %1 is longer than %2 characters.</source>
        <translation>Der Name von %1 ist länger als %2 Zeichen.</translation>
    </message>
    <message>
        <source>%1 has more than %2 labels.</source>
        <translation>%1 hat mehr als %2 Labels.</translation>
    </message>
    <message>
        <source>A label of %1 is not allowed. A label has 1 to %2 characters, and no comma, semicolon or control character.</source>
        <translation>Ein Label von %1 ist unzulässig. Ein Label hat 1 bis %2 Zeichen, ohne Komma, Semikolon oder Steuerzeichen.</translation>
    </message>
    <message>
        <source>A name has 1 to %1 characters, and no control character.</source>
        <translation>Ein Name hat 1 bis %1 Zeichen, ohne Steuerzeichen.</translation>
    </message>
    <message>
        <source>“%1” is not a network. Write it like 10.0.0.0/8 or 2001:db8::/32.</source>
        <translation>„%1“ ist kein Netz. Schreiben Sie etwa 10.0.0.0/8 oder 2001:db8::/32.</translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>„%1“ besteht nicht aus Paaren von Hexziffern.</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 d</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>“%1” is not a duration. Write it like 90s, 15m, 2h or 3d.</source>
        <translation>„%1“ ist keine Dauer. Schreiben Sie etwa 90s, 15m, 2h oder 3d.</translation>
    </message>
    <message>
        <source>just now</source>
        <translation>soeben</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>vor %1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>%1 is cut off or damaged after packet %2 (%3). What came before is used.</source>
        <translation>%1 ist nach Paket %2 abgeschnitten oder beschädigt (%3). Was davor kam, wird verwendet.</translation>
    </message>
    <message>
        <source>There is no such block.</source>
        <translation>Diesen Block gibt es nicht.</translation>
    </message>
    <message>
        <source>It is stale or repeated: its Observe value %1 is not after %2.</source>
        <translation>Sie ist veraltet oder wiederholt: Ihr Observe-Wert %1 folgt nicht auf %2.</translation>
    </message>
    <message>
        <source>The group address %1 is not multicast.</source>
        <translation>Die Gruppenadresse %1 ist keine Multicast-Adresse.</translation>
    </message>
    <message>
        <source>The group address %1 is link-local.</source>
        <translation>Die Gruppenadresse %1 ist link-lokal.</translation>
    </message>
    <message>
        <source>“%1” is no group. Write it like 239.1.2.3:5683 or [ff05::fd%eth0]:5683.</source>
        <translation>„%1“ ist keine Gruppe. Schreiben Sie etwa 239.1.2.3:5683 oder [ff05::fd%eth0]:5683.</translation>
    </message>
    <message>
        <source>“&lt;”</source>
        <translation>„&lt;“</translation>
    </message>
    <message>
        <source>“&gt;”</source>
        <translation>„&gt;“</translation>
    </message>
    <message>
        <source>“;” or “,”</source>
        <translation>„;“ oder „,“</translation>
    </message>
    <message>
        <source>an attribute&apos;s name</source>
        <translation>der Name eines Attributs</translation>
    </message>
    <message>
        <source>the closing quote</source>
        <translation>das schließende Anführungszeichen</translation>
    </message>
    <message>
        <source>The link-format lacks %1 at byte %2.</source>
        <translation>Im Link-Format fehlt %1 bei Byte %2.</translation>
    </message>
    <message>
        <source>The link-format is not UTF-8.</source>
        <translation>Das Link-Format ist kein UTF-8.</translation>
    </message>
    <message>
        <source>The datagram is shorter than a CoAP header.</source>
        <translation>Das Datagramm ist kürzer als ein CoAP-Header.</translation>
    </message>
    <message>
        <source>The datagram is not CoAP version 1.</source>
        <translation>Das Datagramm ist nicht CoAP Version 1.</translation>
    </message>
    <message>
        <source>The CoAP token has an invalid length.</source>
        <translation>Das CoAP-Token hat eine ungültige Länge.</translation>
    </message>
    <message>
        <source>An empty CoAP message has bytes after its header.</source>
        <translation>Eine leere CoAP-Nachricht hat Bytes nach ihrem Header.</translation>
    </message>
    <message>
        <source>A CoAP option is malformed or cut short.</source>
        <translation>Eine CoAP-Option ist fehlerhaft oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The CoAP payload marker has no payload after it.</source>
        <translation>Auf die CoAP-Nutzlastmarke folgt keine Nutzlast.</translation>
    </message>
    <message>
        <source>Too many names are being looked up.</source>
        <translation>Zu viele Namen werden gerade aufgelöst.</translation>
    </message>
    <message>
        <source>It must be one JSON value.</source>
        <translation>Es muss genau ein JSON-Wert sein.</translation>
    </message>
    <message>
        <source>It is not JSON: %1 at character %2.</source>
        <translation>Das ist kein JSON: %1 bei Zeichen %2.</translation>
    </message>
    <message>
        <source>“%1” is no content format. Give a number, or one of: %2.</source>
        <translation>„%1“ ist kein Inhaltsformat. Geben Sie eine Zahl an oder eines von: %2.</translation>
    </message>
    <message>
        <source>SenML is an array of records, such as %1.</source>
        <translation>SenML ist ein Array von Datensätzen, etwa %1.</translation>
    </message>
    <message>
        <source>A CoAP URI has at most %1 characters.</source>
        <translation>Eine CoAP-URI hat höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>“%1” is not a CoAP URI. Write it like coap://[2001:db8::1]/path or coaps://host:5684/path.</source>
        <translation>„%1“ ist keine CoAP-URI. Schreiben Sie etwa coap://[2001:db8::1]/path oder coaps://host:5684/path.</translation>
    </message>
    <message>
        <source>A part of a CoAP URI&apos;s path or query has at most %1 bytes.</source>
        <translation>Ein Teil von Pfad oder Query einer CoAP-URI hat höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>Proxy-Scheme needs a Uri-Host.</source>
        <translation>Proxy-Scheme braucht einen Uri-Host.</translation>
    </message>
    <message>
        <source>“%1” is not a TLV. Give a number such as 22, a name such as Uptime, or a vendor TLV such as e5771.127.</source>
        <translation>„%1“ ist kein TLV. Geben Sie eine Nummer wie 22, einen Namen wie Uptime oder ein Hersteller-TLV wie e5771.127 an.</translation>
    </message>
    <message>
        <source>The value of TLV %1 (%2) is not valid protobuf.</source>
        <translation>Der Wert von TLV %1 (%2) ist kein gültiges Protobuf.</translation>
    </message>
    <message>
        <source>“%1” does not fit %2, which is of type %3.</source>
        <translation>„%1“ passt nicht zu %2 vom Typ %3.</translation>
    </message>
    <message>
        <source>%1 has no field “%2”. It has %3.</source>
        <translation>%1 hat kein Feld „%2“. Es hat %3.</translation>
    </message>
    <message>
        <source>Give the value of %1 as raw=HEX.</source>
        <translation>Geben Sie den Wert von %1 als raw=HEX an.</translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation>Kaltstart</translation>
    </message>
    <message>
        <source>Administrative</source>
        <translation>Administrativ</translation>
    </message>
    <message>
        <source>Address changed</source>
        <translation>Adresse geändert</translation>
    </message>
    <message>
        <source>NMS changed</source>
        <translation>NMS geändert</translation>
    </message>
    <message>
        <source>Redirected</source>
        <translation>Umgeleitet</translation>
    </message>
    <message>
        <source>NMS error</source>
        <translation>NMS-Fehler</translation>
    </message>
    <message>
        <source>Certificate changed</source>
        <translation>Zertifikat geändert</translation>
    </message>
    <message>
        <source>Outage recovery</source>
        <translation>Rückkehr nach Ausfall</translation>
    </message>
    <message>
        <source>Reason %1</source>
        <translation>Grund %1</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Range extender</source>
        <translation>Reichweitenverlängerer</translation>
    </message>
    <message>
        <source>Distribution automation gateway</source>
        <translation>Gateway der Netzautomatisierung</translation>
    </message>
    <message>
        <source>Grid endpoint</source>
        <translation>Netzendpunkt</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Wurzel</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Steuergerät</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Network node</source>
        <translation>Netzknoten</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>Funktion %1</translation>
    </message>
    <message>
        <source>The key is not an elliptic-curve key on P-256, which CSMP requires.</source>
        <translation>Der Schlüssel ist kein Schlüssel auf der elliptischen Kurve P-256, wie CSMP ihn verlangt.</translation>
    </message>
    <message>
        <source>There is no public key in PEM form.</source>
        <translation>Es gibt keinen öffentlichen Schlüssel im PEM-Format.</translation>
    </message>
    <message>
        <source>This is a public key or a certificate. Signing needs the private key.</source>
        <translation>Das ist ein öffentlicher Schlüssel oder ein Zertifikat. Zum Signieren ist der private Schlüssel nötig.</translation>
    </message>
    <message>
        <source>There is no private key in PEM form.</source>
        <translation>Es gibt keinen privaten Schlüssel im PEM-Format.</translation>
    </message>
    <message>
        <source>The TLV at byte %1 is malformed or cut short.</source>
        <translation>Das TLV bei Byte %1 ist fehlerhaft oder abgeschnitten.</translation>
    </message>
    <message>
        <source>A search has at most 8 words.</source>
        <translation>Eine Suche hat höchstens 8 Wörter.</translation>
    </message>
    <message>
        <source>It has more registrations than there is room for.</source>
        <translation>Es hat mehr Registrierungen, als Platz ist.</translation>
    </message>
    <message>
        <source>A registration without a name, or with too many links, is left out.</source>
        <translation>Eine Registrierung ohne Namen oder mit zu vielen Links wird ausgelassen.</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>Die Antwort ist %1.</translation>
    </message>
    <message>
        <source>The answer is not in link-format.</source>
        <translation>Die Antwort ist nicht im Link-Format.</translation>
    </message>
    <message>
        <source>This directory has no registration %1 of its own.</source>
        <translation>Dieses Verzeichnis hat keine eigene Registrierung %1.</translation>
    </message>
    <message>
        <source>Its change feed has no cursor.</source>
        <translation>Sein Änderungsfeed hat keinen Cursor.</translation>
    </message>
    <message>
        <source>It tells no provenance, so links that are not under the base of exactly one endpoint are left out.</source>
        <translation>Es nennt keine Herkunft, daher werden Links ausgelassen, die nicht unter der Basis genau eines Endpunkts liegen.</translation>
    </message>
    <message>
        <source>Too many lookups wait for an upstream.</source>
        <translation>Zu viele Abfragen warten auf eine Quelle.</translation>
    </message>
    <message>
        <source>An upstream directory does not answer.</source>
        <translation>Ein Quellverzeichnis antwortet nicht.</translation>
    </message>
    <message>
        <source>There are %1 observers already.</source>
        <translation>Es gibt bereits %1 Beobachter.</translation>
    </message>
    <message>
        <source>%1 has 1 to 63 bytes, and no control character.</source>
        <translation>%1 hat 1 bis 63 Bytes, ohne Steuerzeichen.</translation>
    </message>
    <message>
        <source>base must be like coap://host, without zone, query or fragment.</source>
        <translation>base muss wie coap://host sein, ohne Zone, Query oder Fragment.</translation>
    </message>
    <message>
        <source>lt is 1 to 4294967295 seconds.</source>
        <translation>lt ist 1 bis 4294967295 Sekunden.</translation>
    </message>
    <message>
        <source>A simple registration has no base.</source>
        <translation>Eine einfache Registrierung hat kein base.</translation>
    </message>
    <message>
        <source>An update cannot change %1.</source>
        <translation>Eine Aktualisierung kann %1 nicht ändern.</translation>
    </message>
    <message>
        <source>A parameter has no valid name, or is not UTF-8.</source>
        <translation>Ein Parameter hat keinen gültigen Namen oder ist kein UTF-8.</translation>
    </message>
    <message>
        <source>%1 is no attribute of an endpoint.</source>
        <translation>%1 ist kein Attribut eines Endpunkts.</translation>
    </message>
    <message>
        <source>ep is missing.</source>
        <translation>ep fehlt.</translation>
    </message>
    <message>
        <source>A link-local base must be registered from a link-local address.</source>
        <translation>Eine link-lokale Basis muss von einer link-lokalen Adresse aus registriert werden.</translation>
    </message>
    <message>
        <source>%1 must be given once, as a whole number.</source>
        <translation>%1 muss einmal angegeben werden, als ganze Zahl.</translation>
    </message>
    <message>
        <source>page needs count.</source>
        <translation>page braucht count.</translation>
    </message>
    <message>
        <source>A lookup has at most %1 filters.</source>
        <translation>Eine Abfrage hat höchstens %1 Filter.</translation>
    </message>
    <message>
        <source>Another identity has made this registration.</source>
        <translation>Diese Registrierung stammt von einer anderen Identität.</translation>
    </message>
    <message>
        <source>Too many changes wait to be stored.</source>
        <translation>Zu viele Änderungen warten auf das Speichern.</translation>
    </message>
    <message>
        <source>Register at %1.</source>
        <translation>Bei %1 registrieren.</translation>
    </message>
    <message>
        <source>Only link-format, 40.</source>
        <translation>Nur Link-Format, 40.</translation>
    </message>
    <message>
        <source>A simple registration has no payload, and no DTLS.</source>
        <translation>Eine einfache Registrierung hat keine Nutzlast und kein DTLS.</translation>
    </message>
    <message>
        <source>Too many simple registrations are under way.</source>
        <translation>Zu viele einfache Registrierungen sind im Gang.</translation>
    </message>
    <message>
        <source>The directory is full, with %1 registrations.</source>
        <translation>Das Verzeichnis ist mit %1 Registrierungen voll.</translation>
    </message>
    <message>
        <source>At most %1 links of %2 bytes, and %3 attributes.</source>
        <translation>Höchstens %1 Links mit %2 Bytes und %3 Attribute.</translation>
    </message>
    <message>
        <source>The directory has no memory left.</source>
        <translation>Das Verzeichnis hat keinen Speicher mehr.</translation>
    </message>
    <message>
        <source>An update has no payload. Register again to change the links.</source>
        <translation>Eine Aktualisierung hat keine Nutzlast. Zum Ändern der Links neu registrieren.</translation>
    </message>
    <message>
        <source>The result is too large. Add filters, or use page and count.</source>
        <translation>Das Ergebnis ist zu groß. Filter ergänzen oder page und count verwenden.</translation>
    </message>
    <message>
        <source>coaps:// needs an IP address, and a credential that is stored with --proxy-for for it.</source>
        <translation>coaps:// braucht eine IP-Adresse und Zugangsdaten, die dafür mit --proxy-for gespeichert sind.</translation>
    </message>
    <message>
        <source>It is no directory: it lists no lookup in /.well-known/core.</source>
        <translation>Das ist kein Verzeichnis: Es nennt in /.well-known/core keine Abfrage.</translation>
    </message>
    <message>
        <source>It lists lookups without DTLS.</source>
        <translation>Es nennt Abfragen ohne DTLS.</translation>
    </message>
    <message>
        <source>The inventory would have more than %1 devices.</source>
        <translation>Das Inventar hätte mehr als %1 Geräte.</translation>
    </message>
    <message>
        <source>The option %1 is unknown.</source>
        <translation>Die Option %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>The answer for a later block is %1.</source>
        <translation>Die Antwort für einen späteren Block ist %1.</translation>
    </message>
    <message>
        <source>The resource keeps changing while its blocks are fetched.</source>
        <translation>Die Ressource ändert sich ständig, während ihre Blöcke abgerufen werden.</translation>
    </message>
    <message>
        <source>The server&apos;s blocks do not fit together.</source>
        <translation>Die Blöcke des Servers passen nicht zusammen.</translation>
    </message>
    <message>
        <source>The body has more than %1 bytes.</source>
        <translation>Der Inhalt hat mehr als %1 Bytes.</translation>
    </message>
    <message>
        <source>At most %1 bytes.</source>
        <translation>Höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>The block has another size than it says.</source>
        <translation>Der Block hat eine andere Größe als angegeben.</translation>
    </message>
    <message>
        <source>An earlier block is missing.</source>
        <translation>Ein früherer Block fehlt.</translation>
    </message>
    <message>
        <source>The OSCORE context is not ready. Try again.</source>
        <translation>Der OSCORE-Kontext ist nicht bereit. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The answer is %1, without OSCORE.</source>
        <translation>Die Antwort ist %1, ohne OSCORE.</translation>
    </message>
    <message>
        <source>The image is larger than %1 MiB.</source>
        <translation>Das Image ist größer als %1 MiB.</translation>
    </message>
    <message>
        <source>The file has no CSMP image header. If it is a vendor&apos;s raw binary, wrap it in one.</source>
        <translation>Die Datei hat keinen CSMP-Image-Header. Ist sie die rohe Binärdatei eines Herstellers, versehen Sie sie mit einem.</translation>
    </message>
    <message>
        <source>The file is truncated: it ends inside the header, after %1 bytes.</source>
        <translation>Die Datei ist abgeschnitten: Sie endet im Header, nach %1 Bytes.</translation>
    </message>
    <message>
        <source>The file is corrupt: the header&apos;s CRC does not match.</source>
        <translation>Die Datei ist beschädigt: Die CRC des Headers stimmt nicht.</translation>
    </message>
    <message>
        <source>The file is corrupt: the header gives a length of %1, which holds no program.</source>
        <translation>Die Datei ist beschädigt: Der Header nennt die Länge %1, in die kein Programm passt.</translation>
    </message>
    <message>
        <source>The file is truncated: the header gives %1 bytes, and it has %2.</source>
        <translation>Die Datei ist abgeschnitten: Der Header nennt %1 Bytes, sie hat %2.</translation>
    </message>
    <message>
        <source>The file already has a CSMP image header. Add it as it is.</source>
        <translation>Die Datei hat bereits einen CSMP-Image-Header. Fügen Sie sie unverändert hinzu.</translation>
    </message>
    <message>
        <source>“%1” is not a version. Write major.minor.build, such as 6.9.99.</source>
        <translation>„%1“ ist keine Version. Schreiben Sie major.minor.build, etwa 6.9.99.</translation>
    </message>
    <message>
        <source>The header needs the hardware ID of the devices that the image is for.</source>
        <translation>Der Header braucht die Hardware-ID der Geräte, für die das Image bestimmt ist.</translation>
    </message>
    <message>
        <source>“%1” is too long: the header has %2 bytes for it.</source>
        <translation>„%1“ ist zu lang: Der Header hat dafür %2 Bytes.</translation>
    </message>
    <message>
        <source>Name the image by at least the first %1 digits of its hash.</source>
        <translation>Nennen Sie mindestens die ersten %1 Ziffern des Image-Hashes.</translation>
    </message>
    <message>
        <source>The library has no image %1.</source>
        <translation>Die Bibliothek hat kein Image %1.</translation>
    </message>
    <message>
        <source>The hashes of several images begin with %1. Give more digits.</source>
        <translation>Die Hashes mehrerer Images beginnen mit %1. Geben Sie mehr Ziffern an.</translation>
    </message>
    <message>
        <source>its hardware is incompatible</source>
        <translation>seine Hardware ist inkompatibel</translation>
    </message>
    <message>
        <source>the image is incomplete</source>
        <translation>das Image ist unvollständig</translation>
    </message>
    <message>
        <source>it does not know the image</source>
        <translation>es kennt das Image nicht</translation>
    </message>
    <message>
        <source>the file is too big</source>
        <translation>die Datei ist zu groß</translation>
    </message>
    <message>
        <source>the image&apos;s signature failed</source>
        <translation>die Signatur des Images ist ungültig</translation>
    </message>
    <message>
        <source>it calls the request invalid</source>
        <translation>es hält die Anfrage für ungültig</translation>
    </message>
    <message>
        <source>it cannot take this block size</source>
        <translation>es kann diese Blockgröße nicht verarbeiten</translation>
    </message>
    <message>
        <source>it is waiting to reboot</source>
        <translation>es wartet auf einen Neustart</translation>
    </message>
    <message>
        <source>it has no storage for it</source>
        <translation>es hat keinen Speicher dafür</translation>
    </message>
    <message>
        <source>response code %1</source>
        <translation>Antwortcode %1</translation>
    </message>
    <message>
        <source>It has not yet confirmed that its load is cancelled.</source>
        <translation>Es hat den Abbruch des Ladens noch nicht bestätigt.</translation>
    </message>
    <message>
        <source>It is down or does not answer, and is waited for.</source>
        <translation>Es ist ausgefallen oder antwortet nicht; es wird darauf gewartet.</translation>
    </message>
    <message>
        <source>It was down for the whole wait.</source>
        <translation>Es war während der ganzen Wartezeit ausgefallen.</translation>
    </message>
    <message>
        <source>It answered no request. Check the route to it and the device port.</source>
        <translation>Es hat keine Anfrage beantwortet. Prüfen Sie die Route und den Geräteport.</translation>
    </message>
    <message>
        <source>It was retired, or removed from the inventory.</source>
        <translation>Es wurde stillgelegt oder aus dem Inventar entfernt.</translation>
    </message>
    <message>
        <source>The rollout was aborted first.</source>
        <translation>Der Rollout wurde vorher abgebrochen.</translation>
    </message>
    <message>
        <source>The image is for other hardware.</source>
        <translation>Das Image ist für andere Hardware.</translation>
    </message>
    <message>
        <source>It answered %1. Check its public key and its clock.</source>
        <translation>Es antwortete %1. Prüfen Sie seinen öffentlichen Schlüssel und seine Uhr.</translation>
    </message>
    <message>
        <source>It answered %1.</source>
        <translation>Es antwortete %1.</translation>
    </message>
    <message>
        <source>It refused the transfer: %1.</source>
        <translation>Es lehnte die Übertragung ab: %1.</translation>
    </message>
    <message>
        <source>It did not take the transfer, and gave no reason. The image may be too big, have too many blocks, or another load may be pending.</source>
        <translation>Es nahm die Übertragung ohne Begründung nicht an. Das Image ist vielleicht zu groß oder hat zu viele Blöcke, oder ein anderer Ladevorgang steht aus.</translation>
    </message>
    <message>
        <source>It answers, but takes no more blocks. Try smaller ones.</source>
        <translation>Es antwortet, nimmt aber keine Blöcke mehr an. Versuchen Sie kleinere.</translation>
    </message>
    <message>
        <source>It no longer holds the image, and the library lacks the file.</source>
        <translation>Es hat das Image nicht mehr, und der Bibliothek fehlt die Datei.</translation>
    </message>
    <message>
        <source>It refused to load: %1.</source>
        <translation>Es lehnte das Laden ab: %1.</translation>
    </message>
    <message>
        <source>It did not come back in time after its load time.</source>
        <translation>Es kam nach seiner Ladezeit nicht rechtzeitig zurück.</translation>
    </message>
    <message>
        <source>It restarted, but runs another image.</source>
        <translation>Es startete neu, führt aber ein anderes Image aus.</translation>
    </message>
    <message>
        <source>It was told to load, but did not restart.</source>
        <translation>Es sollte laden, startete aber nicht neu.</translation>
    </message>
    <message>
        <source>It ran the new image, but went down during the soak.</source>
        <translation>Es führte das neue Image aus, fiel aber in der Bewährungszeit aus.</translation>
    </message>
    <message>
        <source>It refused to keep a backup.</source>
        <translation>Es lehnte ab, ein Backup zu behalten.</translation>
    </message>
    <message>
        <source>A rollout&apos;s name has at most 128 characters.</source>
        <translation>Der Name eines Rollouts hat höchstens 128 Zeichen.</translation>
    </message>
    <message>
        <source>A block has 16 to %1 bytes, so that it fits the datagram that a device can read.</source>
        <translation>Ein Block hat 16 bis %1 Bytes, damit er in das Datagramm passt, das ein Gerät lesen kann.</translation>
    </message>
    <message>
        <source>That makes more than %1 blocks. Choose larger ones.</source>
        <translation>Das ergibt mehr als %1 Blöcke. Wählen Sie größere.</translation>
    </message>
    <message>
        <source>The rate must be from 0.01 to 5,000 packets a second.</source>
        <translation>Die Rate muss zwischen 0,01 und 5.000 Paketen pro Sekunde liegen.</translation>
    </message>
    <message>
        <source>The expected loss must be from 0 to 80%.</source>
        <translation>Der erwartete Verlust muss zwischen 0 und 80 % liegen.</translation>
    </message>
    <message>
        <source>Waves are up to 20 rising percentages from 1 to 100, such as 10, 50, 100.</source>
        <translation>Wellen sind bis zu 20 steigende Prozentwerte von 1 bis 100, etwa 10, 50, 100.</translation>
    </message>
    <message>
        <source>The failure threshold must be from 0 to 100%.</source>
        <translation>Die Fehlerschwelle muss zwischen 0 und 100 % liegen.</translation>
    </message>
    <message>
        <source>Give a device at least 10 s to come back.</source>
        <translation>Geben Sie einem Gerät mindestens 10 s für die Rückkehr.</translation>
    </message>
    <message>
        <source>A soak or wait lasts at most 30 days.</source>
        <translation>Eine Bewährungs- oder Wartezeit dauert höchstens 30 Tage.</translation>
    </message>
    <message>
        <source>A fixed selection of devices cannot take in others later. Use a filter.</source>
        <translation>Eine feste Geräteauswahl kann später keine weiteren aufnehmen. Verwenden Sie einen Filter.</translation>
    </message>
    <message>
        <source>The time of activation is in the past.</source>
        <translation>Die Aktivierungszeit liegt in der Vergangenheit.</translation>
    </message>
    <message>
        <source>The time of activation is more than a year away.</source>
        <translation>Die Aktivierungszeit ist mehr als ein Jahr entfernt.</translation>
    </message>
    <message>
        <source>PAN %1 has no multicast address. Give it one in the settings, or choose automatic delivery.</source>
        <translation>PAN %1 hat keine Multicast-Adresse. Vergeben Sie eine in den Einstellungen oder wählen Sie die automatische Zustellung.</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück zu %1</translation>
    </message>
    <message>
        <source>There is no failed or skipped device that can be tried again.</source>
        <translation>Es gibt kein fehlgeschlagenes oder übersprungenes Gerät für einen neuen Versuch.</translation>
    </message>
    <message>
        <source>Rollout %1 was aborted. Start a new one.</source>
        <translation>Rollout %1 wurde abgebrochen. Starten Sie einen neuen.</translation>
    </message>
    <message>
        <source>Rollout %1 has finished.</source>
        <translation>Rollout %1 ist beendet.</translation>
    </message>
    <message>
        <source>Rollout %1 is not waiting for approval.</source>
        <translation>Rollout %1 wartet nicht auf Freigabe.</translation>
    </message>
    <message>
        <source>The service does not know that action.</source>
        <translation>Der Dienst kennt diese Aktion nicht.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) already on %1</source>
        <translation>
            <numerusform>%Ln Gerät bereits auf %1</numerusform>
            <numerusform>%Ln Geräte bereits auf %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with other hardware than %1</source>
        <translation>
            <numerusform>%Ln Gerät mit anderer Hardware als %1</numerusform>
            <numerusform>%Ln Geräte mit anderer Hardware als %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) in another rollout</source>
        <translation>
            <numerusform>%Ln Gerät in einem anderen Rollout</numerusform>
            <numerusform>%Ln Geräte in einem anderen Rollout</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) never heard from</source>
        <translation>
            <numerusform>%Ln nie gehörtes Gerät</numerusform>
            <numerusform>%Ln nie gehörte Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to do: no device matches.</source>
        <translation>Es gibt nichts zu tun: Kein Gerät passt.</translation>
    </message>
    <message>
        <source>There is nothing to do. The targets are %1.</source>
        <translation>Es gibt nichts zu tun. Die Ziele sind %1.</translation>
    </message>
    <message>
        <source>%1 rollouts are running, which is the most. End one first.</source>
        <translation>%1 Rollouts laufen, mehr geht nicht. Beenden Sie zuerst einen.</translation>
    </message>
    <message>
        <source>There is nothing to do: the targets are in another rollout.</source>
        <translation>Es gibt nichts zu tun: Die Ziele sind in einem anderen Rollout.</translation>
    </message>
    <message>
        <source>Rollout %1 has just ended.</source>
        <translation>Rollout %1 ist soeben zu Ende gegangen.</translation>
    </message>
    <message>
        <source>It refused the settings with %1.</source>
        <translation>Es lehnte die Einstellungen mit %1 ab.</translation>
    </message>
    <message>
        <source>It must be a number above 0 and up to %1, or off.</source>
        <translation>Erwartet wird eine Zahl über 0 bis %1, oder off.</translation>
    </message>
    <message>
        <source>It must be up to three rising numbers above 0 and up to %1, or off.</source>
        <translation>Erwartet werden bis zu drei steigende Zahlen über 0 bis %1, oder off.</translation>
    </message>
    <message>
        <source>It must be an IP address and a port, such as [2001:db8::1]:5683, or off.</source>
        <translation>Erwartet werden IP-Adresse und Port, etwa [2001:db8::1]:5683, oder off.</translation>
    </message>
    <message>
        <source>It must be the number of an option that is %1, such as %2.</source>
        <translation>Erwartet wird die Nummer einer Option, die %1 ist, etwa %2.</translation>
    </message>
    <message>
        <source>elective and unsafe</source>
        <translation>elektiv und unsicher</translation>
    </message>
    <message>
        <source>elective, safe to forward and no cache key</source>
        <translation>elektiv, sicher weiterleitbar und kein Cache-Schlüssel</translation>
    </message>
    <message>
        <source>Write up to 32 like e5771.1=0801, each of at most %1 bytes in hex.</source>
        <translation>Schreiben Sie bis zu 32 wie e5771.1=0801, jedes mit höchstens %1 Bytes in Hex.</translation>
    </message>
    <message>
        <source>It is out of range, or less than the minimum.</source>
        <translation>Der Wert liegt außerhalb des Bereichs oder unter dem Minimum.</translation>
    </message>
    <message>
        <source>A group has no setting “%1”. It has %2, register_min and _max, dio_min and _max, dao_min and _max, and vendor_tlvs.</source>
        <translation>Eine Gruppe hat keine Einstellung „%1“. Sie hat %2, register_min und _max, dio_min und _max, dao_min und _max sowie vendor_tlvs.</translation>
    </message>
    <message>
        <source>The groups none and default keep their names, and none has no settings.</source>
        <translation>Die Gruppen none und default behalten ihre Namen, und none hat keine Einstellungen.</translation>
    </message>
    <message>
        <source>There is already a group “%1”.</source>
        <translation>Es gibt bereits eine Gruppe „%1“.</translation>
    </message>
    <message>
        <source>There can be at most %1 groups.</source>
        <translation>Es kann höchstens %1 Gruppen geben.</translation>
    </message>
    <message>
        <source>Give one directory&apos;s base URI, without a path: %1 has its paths discovered.</source>
        <translation>Geben Sie die Basis-URI eines Verzeichnisses ohne Pfad an: Die Pfade von %1 werden ermittelt.</translation>
    </message>
    <message>
        <source>There can be at most %1.</source>
        <translation>Es kann höchstens %1 geben.</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation>Erwartet wird eine ganze Zahl von %1 bis %2.</translation>
    </message>
    <message>
        <source>“%1” is not a state. The states are %2.</source>
        <translation>„%1“ ist kein Zustand. Die Zustände sind %2.</translation>
    </message>
    <message>
        <source>Write seen&gt;2h for silent devices, seen&lt;5m for recent ones, or seen:never.</source>
        <translation>Schreiben Sie seen&gt;2h für stille Geräte, seen&lt;5m für kürzlich gesehene oder seen:never.</translation>
    </message>
    <message>
        <source>“%1” needs a whole number.</source>
        <translation>„%1“ braucht eine ganze Zahl.</translation>
    </message>
    <message>
        <source>Write config:ok, config:differs or config:refused.</source>
        <translation>Schreiben Sie config:ok, config:differs oder config:refused.</translation>
    </message>
    <message>
        <source>There is no field “%1”. The fields are %2.</source>
        <translation>Es gibt kein Feld „%1“. Die Felder sind %2.</translation>
    </message>
    <message>
        <source>“%1” cannot be compared with &lt; or &gt;. Write %1:value.</source>
        <translation>„%1“ lässt sich nicht mit &lt; oder &gt; vergleichen. Schreiben Sie %1:Wert.</translation>
    </message>
    <message>
        <source>A quotation mark is not closed.</source>
        <translation>Ein Anführungszeichen ist nicht geschlossen.</translation>
    </message>
    <message>
        <source>The filter is longer than %1 characters.</source>
        <translation>Der Filter ist länger als %1 Zeichen.</translation>
    </message>
    <message>
        <source>“%1” needs a value after it.</source>
        <translation>Nach „%1“ muss ein Wert stehen.</translation>
    </message>
    <message>
        <source>The inventory is full: it holds at most %1 devices.</source>
        <translation>Das Inventar ist voll: Es fasst höchstens %1 Geräte.</translation>
    </message>
    <message>
        <source>A registration must be a confirmable message.</source>
        <translation>Eine Registrierung muss eine bestätigungspflichtige Nachricht sein.</translation>
    </message>
    <message>
        <source>The datagram is longer than %1 bytes.</source>
        <translation>Das Datagramm ist länger als %1 Bytes.</translation>
    </message>
    <message>
        <source>The datagram has no source port.</source>
        <translation>Das Datagramm hat keinen Quellport.</translation>
    </message>
    <message>
        <source>It must be from 0.01s to 1h.</source>
        <translation>Erwartet wird 0.01s bis 1h.</translation>
    </message>
    <message>
        <source>critical and unsafe</source>
        <translation>kritisch und unsicher</translation>
    </message>
    <message>
        <source>The registration has no DeviceID.</source>
        <translation>Die Registrierung hat keine DeviceID.</translation>
    </message>
    <message>
        <source>%1 has never registered, so its address is unknown.</source>
        <translation>%1 hat sich nie registriert, daher ist die Adresse unbekannt.</translation>
    </message>
    <message>
        <source>Too many requests are waiting for an answer. Try again in a moment.</source>
        <translation>Zu viele Anfragen warten auf Antwort. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Another device, %1, answers at %2, the last known address of %3.</source>
        <translation>Unter %2, der letzten bekannten Adresse von %3, antwortet ein anderes Gerät: %1.</translation>
    </message>
    <message>
        <source>%1 rejected the request with a CoAP reset.</source>
        <translation>%1 wies die Anfrage mit einem CoAP-Reset ab.</translation>
    </message>
    <message numerus="yes">
        <source>%1 did not answer at %2 after %Ln attempt(s).</source>
        <translation>
            <numerusform>%1 antwortete unter %2 nach %Ln Versuch nicht.</numerusform>
            <numerusform>%1 antwortete unter %2 nach %Ln Versuchen nicht.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be whole seconds, from %1 to %2.</source>
        <translation>Erwartet werden ganze Sekunden, von %1 bis %2.</translation>
    </message>
    <message>
        <source>A report holds 1 to %1 TLVs.</source>
        <translation>Ein Bericht enthält 1 bis %1 TLVs.</translation>
    </message>
    <message>
        <source>“%1” is not a port from 1 to 65535, source or auto.</source>
        <translation>„%1“ ist weder ein Port von 1 bis 65535 noch source oder auto.</translation>
    </message>
    <message>
        <source>“%1” is not a PAN and a multicast address. Write it like 101=ff03::fc%eth0, with * for every other PAN.</source>
        <translation>„%1“ ist kein PAN mit Multicast-Adresse. Schreiben Sie etwa 101=ff03::fc%eth0, mit * für jedes andere PAN.</translation>
    </message>
    <message>
        <source>The PAN of “%1” is given twice.</source>
        <translation>Das PAN von „%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>It must be an http or https URL, or off.</source>
        <translation>Erwartet wird eine http- oder https-URL, oder off.</translation>
    </message>
    <message>
        <source>There is no setting “%1”. The settings are %2.</source>
        <translation>Es gibt keine Einstellung „%1“. Die Einstellungen sind %2.</translation>
    </message>
    <message>
        <source>Ask for 1 to %1 TLVs at a time.</source>
        <translation>Fragen Sie 1 bis %1 TLVs auf einmal ab.</translation>
    </message>
    <message>
        <source>%1 sent a damaged answer. %2</source>
        <translation>%1 sandte eine beschädigte Antwort. %2</translation>
    </message>
    <message>
        <source>Another device, %1, answered in place of %2.</source>
        <translation>Ein anderes Gerät, %1, antwortete anstelle von %2.</translation>
    </message>
    <message>
        <source>The EID is missing.</source>
        <translation>Die EID fehlt.</translation>
    </message>
    <message>
        <source>A spreadsheet has turned the EID into the number “%1”. Format the column as text, and enter it again.</source>
        <translation>Eine Tabellenkalkulation hat aus der EID die Zahl „%1“ gemacht. Formatieren Sie die Spalte als Text und geben Sie sie neu ein.</translation>
    </message>
    <message>
        <source>The EID “%1” has %2 digits, not 16. A spreadsheet may have dropped its leading zeros.</source>
        <translation>Die EID „%1“ hat %2 Ziffern statt 16. Eine Tabellenkalkulation hat vielleicht führende Nullen entfernt.</translation>
    </message>
    <message>
        <source>“%1” is not a latitude from -90 to 90.</source>
        <translation>„%1“ ist kein Breitengrad von -90 bis 90.</translation>
    </message>
    <message>
        <source>“%1” is not a longitude from -180 to 180.</source>
        <translation>„%1“ ist kein Längengrad von -180 bis 180.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>„%1“ ist weder yes noch no.</translation>
    </message>
    <message>
        <source>The group is not allowed. %1</source>
        <translation>Die Gruppe ist unzulässig. %1</translation>
    </message>
    <message>
        <source>A position needs both a latitude and a longitude.</source>
        <translation>Eine Position braucht Breiten- und Längengrad.</translation>
    </message>
    <message>
        <source>A value is longer than %1 characters.</source>
        <translation>Ein Wert ist länger als %1 Zeichen.</translation>
    </message>
    <message>
        <source>A device has at most %1 properties.</source>
        <translation>Ein Gerät hat höchstens %1 Eigenschaften.</translation>
    </message>
    <message>
        <source>The file has no rows.</source>
        <translation>Die Datei hat keine Zeilen.</translation>
    </message>
    <message>
        <source>The file has more than %1 columns.</source>
        <translation>Die Datei hat mehr als %1 Spalten.</translation>
    </message>
    <message>
        <source>A property cannot be called “%1”. Rename the column, or ignore it.</source>
        <translation>Eine Eigenschaft kann nicht „%1“ heißen. Benennen Sie die Spalte um oder ignorieren Sie sie.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” mean the same. Ignore one of them.</source>
        <translation>Die Spalten „%1“ und „%2“ bedeuten dasselbe. Ignorieren Sie eine davon.</translation>
    </message>
    <message>
        <source>No column is called eid. Say which one holds the EIDs.</source>
        <translation>Keine Spalte heißt eid. Geben Sie an, welche die EIDs enthält.</translation>
    </message>
    <message>
        <source>A position needs both a lat and a lng column.</source>
        <translation>Eine Position braucht eine lat- und eine lng-Spalte.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a value that holds the separator in quotes.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Werte mit dem Trennzeichen in Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1 is also in row %2, with other values.</source>
        <translation>%1 steht mit anderen Werten auch in Zeile %2.</translation>
    </message>
    <message>
        <source>The file has more than %1 rows.</source>
        <translation>Die Datei hat mehr als %1 Zeilen.</translation>
    </message>
    <message>
        <source>The file is not valid UTF-8, and line %1 does not look like Windows-1252. Save it as UTF-8, or name its encoding with --encoding.</source>
        <translation>Die Datei ist kein gültiges UTF-8, und Zeile %1 sieht nicht nach Windows-1252 aus. Speichern Sie sie als UTF-8 oder nennen Sie die Kodierung mit --encoding.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MiB.</source>
        <translation>Die Datei ist größer als %1 MiB.</translation>
    </message>
    <message>
        <source>The file is not text in %1, or it is cut short.</source>
        <translation>Die Datei ist kein Text in %1 oder ist abgeschnitten.</translation>
    </message>
    <message>
        <source>Row %1 has a cell of more than 512 KiB. Is a quotation mark not closed?</source>
        <translation>Zeile %1 hat eine Zelle mit mehr als 512 KiB. Ist ein Anführungszeichen nicht geschlossen?</translation>
    </message>
    <message>
        <source>A quotation mark in row %1 is not closed.</source>
        <translation>Ein Anführungszeichen in Zeile %1 ist nicht geschlossen.</translation>
    </message>
    <message>
        <source>A command goes to at most %1 devices at a time.</source>
        <translation>Ein Befehl geht an höchstens %1 Geräte auf einmal.</translation>
    </message>
    <message>
        <source>Too many commands are under way. Wait for one, or cancel it.</source>
        <translation>Zu viele Befehle sind im Gang. Warten Sie einen ab oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>It is retired.</source>
        <translation>Es ist stillgelegt.</translation>
    </message>
    <message>
        <source>It has never registered, so its address is unknown.</source>
        <translation>Es hat sich nie registriert, daher ist die Adresse unbekannt.</translation>
    </message>
    <message>
        <source>“%1” is not a CoAP URL of up to 120 characters, such as coap://[2001:db8::1]:61628.</source>
        <translation>„%1“ ist keine CoAP-URL mit bis zu 120 Zeichen, wie coap://[2001:db8::1]:61628.</translation>
    </message>
    <message>
        <source>The service writes %1 itself.</source>
        <translation>%1 schreibt der Dienst selbst.</translation>
    </message>
    <message>
        <source>A TLV has at most %1 bytes, so that it fits a datagram.</source>
        <translation>Ein TLV hat höchstens %1 Bytes, damit es in ein Datagramm passt.</translation>
    </message>
    <message>
        <source>A ping goes to an IP address, up to 20 times.</source>
        <translation>Ein Ping geht an eine IP-Adresse, bis zu 20-mal.</translation>
    </message>
    <message>
        <source>The service does not know that command.</source>
        <translation>Der Dienst kennt diesen Befehl nicht.</translation>
    </message>
    <message>
        <source>It gave no value for %1.</source>
        <translation>Es lieferte keinen Wert für %1.</translation>
    </message>
    <message>
        <source>Refreshed.</source>
        <translation>Aktualisiert.</translation>
    </message>
    <message>
        <source>Read.</source>
        <translation>Gelesen.</translation>
    </message>
    <message>
        <source>Sent. Its answer is to go to %1.</source>
        <translation>Gesendet. Die Antwort soll an %1 gehen.</translation>
    </message>
    <message>
        <source>Written.</source>
        <translation>Geschrieben.</translation>
    </message>
    <message>
        <source>%1 It may have obeyed all the same.</source>
        <translation>%1 Es kann den Befehl trotzdem ausgeführt haben.</translation>
    </message>
    <message>
        <source>It does not support this: 4.04 Not Found.</source>
        <translation>Es unterstützt das nicht: 4.04 Not Found.</translation>
    </message>
    <message>
        <source>Give 1 to %1 TLVs at a time.</source>
        <translation>Geben Sie 1 bis %1 TLVs auf einmal an.</translation>
    </message>
    <message>
        <source>The rate must be from 0.01 to 5,000 requests a second.</source>
        <translation>Die Rate muss zwischen 0,01 und 5.000 Anfragen pro Sekunde liegen.</translation>
    </message>
    <message>
        <source>Only reading and writing can have a late answer, within an hour at most.</source>
        <translation>Nur Lesen und Schreiben können eine späte Antwort haben, binnen höchstens einer Stunde.</translation>
    </message>
    <message>
        <source>It is rebooting.</source>
        <translation>Es startet neu.</translation>
    </message>
    <message>
        <source>Redirected.</source>
        <translation>Umgeleitet.</translation>
    </message>
    <message>
        <source>The next key has been dropped or put to use meanwhile.</source>
        <translation>Der nächste Schlüssel wurde inzwischen verworfen oder in Gebrauch genommen.</translation>
    </message>
    <message>
        <source>It holds the next key.</source>
        <translation>Es hat den nächsten Schlüssel.</translation>
    </message>
    <message>
        <source>It rejects the next key, or its clock is off.</source>
        <translation>Es lehnt den nächsten Schlüssel ab, oder seine Uhr geht falsch.</translation>
    </message>
    <message>
        <source>0 of %1 answered.</source>
        <translation>0 von %1 beantwortet.</translation>
    </message>
    <message>
        <source>%1 of %2 answered, in %3 to %4 ms, %5 on average.</source>
        <translation>%1 von %2 beantwortet, in %3 bis %4 ms, im Mittel %5.</translation>
    </message>
    <message>
        <source>It gave no PingResponse.</source>
        <translation>Es lieferte keine PingResponse.</translation>
    </message>
    <message>
        <source>%1 of %2 came back from %3</source>
        <translation>%1 von %2 kamen von %3 zurück</translation>
    </message>
    <message>
        <source>%1; round trip %2 to %3, %4 on average.</source>
        <translation>%1; Umlaufzeit %2 bis %3, im Mittel %4.</translation>
    </message>
    <message>
        <source>, %1 dBm</source>
        <translation>, %1 dBm</translation>
    </message>
    <message>
        <source>%1: %2 ms%3</source>
        <translation>%1: %2 ms%3</translation>
    </message>
    <message>
        <source>%1: no answer</source>
        <translation>%1: keine Antwort</translation>
    </message>
    <message>
        <source>The parents form a loop.</source>
        <translation>Die Elternknoten bilden eine Schleife.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hop(s) answered.</source>
        <translation>
            <numerusform>%Ln Hop hat geantwortet.</numerusform>
            <numerusform>%Ln Hops haben geantwortet.</numerusform>
        </translation>
    </message>
    <message>
        <source>The path breaks at %1.</source>
        <translation>Der Pfad bricht bei %1 ab.</translation>
    </message>
    <message>
        <source>It cannot ping: %1.</source>
        <translation>Es kann nicht pingen: %1.</translation>
    </message>
    <message>
        <source>“%1” must be there, as pairs of hex digits in quotes.</source>
        <translation>„%1“ muss vorhanden sein, als Paare von Hexziffern in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Member %1: %2</source>
        <translation>Mitglied %1: %2</translation>
    </message>
    <message>
        <source>The signature algorithm must be -8 (Ed25519) or -7 (ES256).</source>
        <translation>Der Signaturalgorithmus muss -8 (Ed25519) oder -7 (ES256) sein.</translation>
    </message>
    <message>
        <source>Two members have the ID %1.</source>
        <translation>Zwei Mitglieder haben die ID %1.</translation>
    </message>
    <message>
        <source>A group&apos;s file has at most %1 bytes.</source>
        <translation>Die Datei einer Gruppe hat höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>“group_encryption” must be 10, AES-CCM-16-64-128.</source>
        <translation>„group_encryption“ muss 10 sein, AES-CCM-16-64-128.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number.</source>
        <translation>„%1“ muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>The authority must be a certificate in PEM.</source>
        <translation>Die Zertifizierungsstelle muss ein Zertifikat in PEM sein.</translation>
    </message>
    <message>
        <source>The service&apos;s own endpoint takes pre-shared keys and OSCORE, but no certificates.</source>
        <translation>Der eigene Endpunkt des Dienstes nimmt Pre-shared Keys und OSCORE an, aber keine Zertifikate.</translation>
    </message>
    <message>
        <source>A certificate and its private key must both be given, in PEM and without a password.</source>
        <translation>Zertifikat und privater Schlüssel müssen beide angegeben werden, in PEM und ohne Passwort.</translation>
    </message>
    <message>
        <source>The private key does not belong to the certificate.</source>
        <translation>Der private Schlüssel gehört nicht zum Zertifikat.</translation>
    </message>
    <message>
        <source>A pre-shared key needs an identity of up to %1 bytes.</source>
        <translation>Ein Pre-shared Key braucht eine Identität mit bis zu %1 Bytes.</translation>
    </message>
    <message>
        <source>A pre-shared key has 1 to %1 bytes.</source>
        <translation>Ein Pre-shared Key hat 1 bis %1 Bytes.</translation>
    </message>
    <message>
        <source>There can be at most %1 credentials.</source>
        <translation>Es kann höchstens %1 Zugangsdaten geben.</translation>
    </message>
    <message>
        <source>A credential has at most %1 bytes.</source>
        <translation>Zugangsdaten haben höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>“%1” is already accepted under this identity.</source>
        <translation>„%1“ wird unter dieser Identität bereits angenommen.</translation>
    </message>
    <message>
        <source>The group “%1” has the same identifier.</source>
        <translation>Die Gruppe „%1“ hat dieselbe Kennung.</translation>
    </message>
    <message>
        <source>The URI for joining has at most 128 bytes, and a sequence number 40 bits.</source>
        <translation>Die Beitritts-URI hat höchstens 128 Bytes, eine Sequenznummer 40 Bits.</translation>
    </message>
    <message>
        <source>This secret and sender ID are in use by an OSCORE context.</source>
        <translation>Dieses Geheimnis und diese Sender-ID verwendet bereits ein OSCORE-Kontext.</translation>
    </message>
    <message>
        <source>This secret and sender ID are in use with another recipient ID. Give each recipient a secret of its own.</source>
        <translation>Dieses Geheimnis und diese Sender-ID werden mit einer anderen Empfänger-ID verwendet. Geben Sie jedem Empfänger ein eigenes Geheimnis.</translation>
    </message>
    <message>
        <source>There is no OSCORE credential “%1”.</source>
        <translation>Es gibt keine OSCORE-Zugangsdaten „%1“.</translation>
    </message>
    <message>
        <source>coaps:// needs a pre-shared key, or the authority of the server&apos;s certificate.</source>
        <translation>coaps:// braucht einen Pre-shared Key oder die Zertifizierungsstelle des Serverzertifikats.</translation>
    </message>
    <message>
        <source>A DTLS credential needs a coaps:// URI.</source>
        <translation>DTLS-Zugangsdaten brauchen eine coaps://-URI.</translation>
    </message>
    <message>
        <source>The URI must name one server, not a multicast group.</source>
        <translation>Die URI muss einen Server nennen, keine Multicast-Gruppe.</translation>
    </message>
    <message>
        <source>Its addresses have changed.</source>
        <translation>Ihre Adressen haben sich geändert.</translation>
    </message>
    <message>
        <source>Its phantom request is refused. %1</source>
        <translation>Ihre Phantomanfrage wird abgelehnt. %1</translation>
    </message>
    <message>
        <source>It is protected with Group OSCORE, and there are no keys for it.</source>
        <translation>Sie ist mit Group OSCORE geschützt, und es gibt keine Schlüssel dafür.</translation>
    </message>
    <message>
        <source>Its phantom request is no registration.</source>
        <translation>Ihre Phantomanfrage ist keine Registrierung.</translation>
    </message>
    <message>
        <source>Its phantom request is for another resource, %1.</source>
        <translation>Ihre Phantomanfrage gilt einer anderen Ressource, %1.</translation>
    </message>
    <message>
        <source>It is no response.</source>
        <translation>Das ist keine Antwort.</translation>
    </message>
    <message>
        <source>It is protected, but the phantom request is not.</source>
        <translation>Sie ist geschützt, die Phantomanfrage aber nicht.</translation>
    </message>
    <message>
        <source>It has the unknown critical option %1.</source>
        <translation>Sie hat die unbekannte kritische Option %1.</translation>
    </message>
    <message>
        <source>It has no valid Observe option.</source>
        <translation>Sie hat keine gültige Observe-Option.</translation>
    </message>
    <message>
        <source>Its tp_info is missing, or not for UDP.</source>
        <translation>Ihr tp_info fehlt oder gilt nicht für UDP.</translation>
    </message>
    <message>
        <source>Its tp_info lacks a valid token, server or group.</source>
        <translation>Ihrem tp_info fehlt ein gültiges Token, ein Server oder eine Gruppe.</translation>
    </message>
    <message>
        <source>Notifications to %1 cannot come from %2.</source>
        <translation>Benachrichtigungen an %1 können nicht von %2 kommen.</translation>
    </message>
    <message>
        <source>It is no CBOR map.</source>
        <translation>Das ist keine CBOR-Map.</translation>
    </message>
    <message>
        <source>Its ph_req is missing, or is no request.</source>
        <translation>Ihr ph_req fehlt oder ist keine Anfrage.</translation>
    </message>
    <message>
        <source>Its last_notif is missing, or is no notification.</source>
        <translation>Ihr last_notif fehlt oder ist keine Benachrichtigung.</translation>
    </message>
    <message>
        <source>option %1: %2</source>
        <translation>Option %1: %2</translation>
    </message>
    <message>
        <source>signed by member %1 with partial IV %2</source>
        <translation>signiert von Mitglied %1 mit Partial IV %2</translation>
    </message>
    <message>
        <source>The group&apos;s data cannot be fetched: %1</source>
        <translation>Die Gruppendaten können nicht abgerufen werden: %1</translation>
    </message>
    <message>
        <source>Informative response: %1</source>
        <translation>Informative Antwort: %1</translation>
    </message>
    <message>
        <source>The group observation is not joined. %1</source>
        <translation>Der Gruppenbeobachtung wird nicht beigetreten. %1</translation>
    </message>
    <message>
        <source>It is not protected with Group OSCORE.</source>
        <translation>Sie ist nicht mit Group OSCORE geschützt.</translation>
    </message>
    <message>
        <source>It is protected, so the registration needs OSCORE or DTLS too.</source>
        <translation>Sie ist geschützt, daher braucht auch die Registrierung OSCORE oder DTLS.</translation>
    </message>
    <message>
        <source>It needs the present keys of the OSCORE group “%1”, with the identifier %2. Import its file.</source>
        <translation>Sie braucht die aktuellen Schlüssel der OSCORE-Gruppe „%1“ mit der Kennung %2. Importieren Sie deren Datei.</translation>
    </message>
    <message>
        <source>last_notif: %1</source>
        <translation>last_notif: %1</translation>
    </message>
    <message>
        <source>Joined the group observation at %1, with the token %2.</source>
        <translation>Der Gruppenbeobachtung auf %1 mit dem Token %2 beigetreten.</translation>
    </message>
    <message>
        <source>The proxy answers %1.</source>
        <translation>Der Proxy antwortet %1.</translation>
    </message>
    <message>
        <source>The server has ended the group observation with %1.</source>
        <translation>Der Server hat die Gruppenbeobachtung mit %1 beendet.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln notification(s) missed</source>
        <translation>
            <numerusform>%Ln Benachrichtigung verpasst</numerusform>
            <numerusform>%Ln Benachrichtigungen verpasst</numerusform>
        </translation>
    </message>
    <message>
        <source>There can be at most %1 observations. Remove some.</source>
        <translation>Es kann höchstens %1 Beobachtungen geben. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>Group data has at most 4,096 bytes, and a token 8.</source>
        <translation>Gruppendaten haben höchstens 4.096 Bytes, ein Token 8.</translation>
    </message>
    <message>
        <source>The group data cannot be used. %1</source>
        <translation>Die Gruppendaten sind nicht verwendbar. %1</translation>
    </message>
    <message>
        <source>“%1” is no path. Write it like /tariff, in up to 128 bytes.</source>
        <translation>„%1“ ist kein Pfad. Schreiben Sie etwa /tariff, mit bis zu 128 Bytes.</translation>
    </message>
    <message>
        <source>The service uses /%1 itself.</source>
        <translation>/%1 verwendet der Dienst selbst.</translation>
    </message>
    <message>
        <source>A new resource, or a new format, needs a value.</source>
        <translation>Eine neue Ressource oder ein neues Format braucht einen Wert.</translation>
    </message>
    <message>
        <source>A published value has at most %1 bytes; this one has %2.</source>
        <translation>Ein veröffentlichter Wert hat höchstens %1 Bytes; dieser hat %2.</translation>
    </message>
    <message>
        <source>There is no OSCORE group “%1” in which this service can send.</source>
        <translation>Es gibt keine OSCORE-Gruppe „%1“, in der dieser Dienst senden kann.</translation>
    </message>
    <message>
        <source>The Max-Age is at least 2 seconds.</source>
        <translation>Max-Age beträgt mindestens 2 Sekunden.</translation>
    </message>
    <message>
        <source>At most %1 values can be published. Remove some.</source>
        <translation>Höchstens %1 Werte können veröffentlicht werden. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>No multicast group is set, so each observer is notified on its own.</source>
        <translation>Es ist keine Multicast-Gruppe eingestellt, daher wird jeder Beobachter einzeln benachrichtigt.</translation>
    </message>
    <message>
        <source>More than %1 bytes take several radio frames, and multicast repeats none that is lost.</source>
        <translation>Mehr als %1 Bytes brauchen mehrere Funkrahmen, und Multicast wiederholt keinen verlorenen.</translation>
    </message>
    <message>
        <source>Ask with ?token= and hex digits.</source>
        <translation>Mit ?token= und Hexziffern anfragen.</translation>
    </message>
    <message>
        <source>This resource needs OSCORE or DTLS.</source>
        <translation>Diese Ressource braucht OSCORE oder DTLS.</translation>
    </message>
    <message>
        <source>The group observation begins at %1, with the token %2.</source>
        <translation>Die Gruppenbeobachtung beginnt auf %1, mit dem Token %2.</translation>
    </message>
    <message>
        <source>The earlier group observation cannot go on. %1</source>
        <translation>Die frühere Gruppenbeobachtung kann nicht weitergehen. %1</translation>
    </message>
    <message>
        <source>The group observation ends: %1</source>
        <translation>Die Gruppenbeobachtung endet: %1</translation>
    </message>
    <message>
        <source>One in %1 was asked, and %2 confirmed. The estimate is %3.</source>
        <translation>Einer von %1 wurde gefragt, %2 haben bestätigt. Die Schätzung ist %3.</translation>
    </message>
    <message>
        <source>nobody hears it.</source>
        <translation>Niemand hört sie.</translation>
    </message>
    <message>
        <source>it is cancelled.</source>
        <translation>Sie ist abgebrochen.</translation>
    </message>
    <message>
        <source>its addresses or keys have changed.</source>
        <translation>Ihre Adressen oder Schlüssel haben sich geändert.</translation>
    </message>
    <message>
        <source>it is removed.</source>
        <translation>Sie ist entfernt.</translation>
    </message>
    <message>
        <source>The service has joined %1 multicast groups, and joins no more.</source>
        <translation>Der Dienst ist %1 Multicast-Gruppen beigetreten und tritt keiner weiteren bei.</translation>
    </message>
    <message>
        <source>Multicast must be non-confirmable.</source>
        <translation>Multicast darf nicht bestätigungspflichtig sein.</translation>
    </message>
    <message>
        <source>It comes from %1, not from the server %2.</source>
        <translation>Sie kommt von %1, nicht vom Server %2.</translation>
    </message>
    <message>
        <source>Its token is %1, not %2.</source>
        <translation>Ihr Token ist %1, nicht %2.</translation>
    </message>
    <message>
        <source>The master secret is empty.</source>
        <translation>Das Master Secret ist leer.</translation>
    </message>
    <message>
        <source>The ID context has at most 240 bytes.</source>
        <translation>Der ID-Kontext hat höchstens 240 Bytes.</translation>
    </message>
    <message>
        <source>An empty or already protected message cannot be protected.</source>
        <translation>Eine leere oder bereits geschützte Nachricht kann nicht geschützt werden.</translation>
    </message>
    <message>
        <source>A Proxy-Uri would show the path. Give Proxy-Scheme and the Uri options instead.</source>
        <translation>Eine Proxy-Uri würde den Pfad verraten. Geben Sie stattdessen Proxy-Scheme und die Uri-Optionen an.</translation>
    </message>
    <message>
        <source>OSCORE protects at most %1 bytes at a time.</source>
        <translation>OSCORE schützt höchstens %1 Bytes auf einmal.</translation>
    </message>
    <message>
        <source>The decrypted message is empty.</source>
        <translation>Die entschlüsselte Nachricht ist leer.</translation>
    </message>
    <message>
        <source>It is not protected.</source>
        <translation>Sie ist nicht geschützt.</translation>
    </message>
    <message>
        <source>It is not in group mode, or lacks its sender or partial IV.</source>
        <translation>Sie ist nicht im Gruppenmodus, oder Sender oder Partial IV fehlen.</translation>
    </message>
    <message>
        <source>A group needs an identifier, and the credential of at least one sender.</source>
        <translation>Eine Gruppe braucht eine Kennung und den Nachweis mindestens eines Senders.</translation>
    </message>
    <message>
        <source>An ID has at most %1 bytes.</source>
        <translation>Eine ID hat höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>The private key does not belong to the credential of member %1.</source>
        <translation>Der private Schlüssel gehört nicht zum Nachweis von Mitglied %1.</translation>
    </message>
    <message>
        <source>This member of the group has no private key, so it can only listen.</source>
        <translation>Dieses Gruppenmitglied hat keinen privaten Schlüssel und kann daher nur zuhören.</translation>
    </message>
    <message>
        <source>It is for the group %1, not for %2.</source>
        <translation>Sie gilt der Gruppe %1, nicht %2.</translation>
    </message>
    <message>
        <source>The group has no member %1.</source>
        <translation>Die Gruppe hat kein Mitglied %1.</translation>
    </message>
    <message>
        <source>Its signature is wrong.</source>
        <translation>Ihre Signatur ist falsch.</translation>
    </message>
    <message>
        <source>Decryption failed.</source>
        <translation>Entschlüsselung fehlgeschlagen.</translation>
    </message>
    <message>
        <source>It is from member %1, who is not the server.</source>
        <translation>Sie stammt von Mitglied %1, das nicht der Server ist.</translation>
    </message>
    <message>
        <source>It is a replay: its partial IV %1 is not above %2.</source>
        <translation>Das ist ein Replay: Die Partial IV %1 liegt nicht über %2.</translation>
    </message>
    <message>
        <source>The OSCORE option is missing, repeated or malformed.</source>
        <translation>Die OSCORE-Option fehlt, ist wiederholt oder fehlerhaft.</translation>
    </message>
    <message>
        <source>The sender and recipient IDs must differ, and have at most %1 bytes.</source>
        <translation>Sender- und Empfänger-ID müssen verschieden sein und haben höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>A context that has been used before needs an Echo value.</source>
        <translation>Ein bereits benutzter Kontext braucht einen Echo-Wert.</translation>
    </message>
    <message>
        <source>No request is taken until a limit is stored.</source>
        <translation>Bis eine Grenze gespeichert ist, wird keine Anfrage angenommen.</translation>
    </message>
    <message>
        <source>The request is not for this security context.</source>
        <translation>Die Anfrage gilt nicht diesem Sicherheitskontext.</translation>
    </message>
    <message>
        <source>Replay detected.</source>
        <translation>Replay erkannt.</translation>
    </message>
    <message>
        <source>The response is a notification, but nothing was observed.</source>
        <translation>Die Antwort ist eine Benachrichtigung, aber nichts wurde beobachtet.</translation>
    </message>
    <message>
        <source>The security context is used up. Set up a new one.</source>
        <translation>Der Sicherheitskontext ist aufgebraucht. Richten Sie einen neuen ein.</translation>
    </message>
    <message>
        <source>No sequence number is left until a new limit is stored.</source>
        <translation>Bis eine neue Grenze gespeichert ist, bleibt keine Sequenznummer.</translation>
    </message>
    <message>
        <source>It holds no key for %1.</source>
        <translation>Darin ist kein Schlüssel für %1.</translation>
    </message>
    <message>
        <source>A private key has %1 bytes, and is not zero.</source>
        <translation>Ein privater Schlüssel hat %1 Bytes und ist nicht null.</translation>
    </message>
    <message>
        <source>Round trips are longer in a later capture than in %1. Give them in their order from client to server.</source>
        <translation>Umlaufzeiten sind in einem späteren Mitschnitt länger als in %1. Geben Sie die Dateien in der Reihenfolge vom Client zum Server an.</translation>
    </message>
    <message>
        <source>Most blocks of a flow do not fit a length of %1 packets. Its ends may use another.</source>
        <translation>Die meisten Blöcke eines Flusses passen nicht zur Länge von %1 Paketen. Seine Enden verwenden vielleicht eine andere.</translation>
    </message>
    <message>
        <source>Only the first %1 flows are measured; %2 packets of others were left out.</source>
        <translation>Nur die ersten %1 Flüsse werden gemessen; %2 Pakete anderer wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Give 1 to %1 captures.</source>
        <translation>Geben Sie 1 bis %1 Mitschnitte an.</translation>
    </message>
    <message>
        <source>this proxy</source>
        <translation>dieser Proxy</translation>
    </message>
    <message>
        <source>%1% of the packets are lost, most of them between %2 and %3.</source>
        <translation>%1 % der Pakete gehen verloren, die meisten zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>A round trip takes %1 ms. The worst segment is from %2 to %3.</source>
        <translation>Ein Umlauf dauert %1 ms. Der schlechteste Abschnitt ist der von %2 nach %3.</translation>
    </message>
    <message>
        <source>There is no flow %1.</source>
        <translation>Es gibt keinen Fluss %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The interval is at most a day.</source>
        <translation>Das Intervall beträgt höchstens einen Tag.</translation>
    </message>
    <message>
        <source>The pattern is 0 or 1.</source>
        <translation>Das Muster ist 0 oder 1.</translation>
    </message>
    <message>
        <source>A block has %1 to %2 packets.</source>
        <translation>Ein Block hat %1 bis %2 Pakete.</translation>
    </message>
    <message>
        <source>An alarm needs a loss from 0 to 100%, and a delay that is not negative.</source>
        <translation>Ein Alarm braucht einen Verlust von 0 bis 100 % und eine nicht negative Verzögerung.</translation>
    </message>
    <message>
        <source>The option can only travel inside OSCORE with an OSCORE credential.</source>
        <translation>Innerhalb von OSCORE kann die Option nur mit OSCORE-Zugangsdaten übertragen werden.</translation>
    </message>
    <message>
        <source>The server answers %1, without OSCORE.</source>
        <translation>Der Server antwortet %1, ohne OSCORE.</translation>
    </message>
    <message>
        <source>The DTLS handshake gets no answer. Check the port and the key.</source>
        <translation>Der DTLS-Handshake bleibt ohne Antwort. Prüfen Sie Port und Schlüssel.</translation>
    </message>
    <message>
        <source>At most %1 probes run at a time: %2 do, and these are %3 more.</source>
        <translation>Höchstens %1 Sonden laufen zugleich: %2 laufen, und dies sind %3 weitere.</translation>
    </message>
    <message>
        <source>Flow %1 is not a probe.</source>
        <translation>Fluss %1 ist keine Sonde.</translation>
    </message>
    <message>
        <source>The response has the unknown option %1.</source>
        <translation>Die Antwort hat die unbekannte Option %1.</translation>
    </message>
    <message>
        <source>The proxy takes part in %1 group observations, and in no more.</source>
        <translation>Der Proxy nimmt an %1 Gruppenbeobachtungen teil und an keiner weiteren.</translation>
    </message>
    <message>
        <source>The setting proxy_networks lists no network.</source>
        <translation>Die Einstellung proxy_networks nennt kein Netz.</translation>
    </message>
    <message>
        <source>This proxy takes coap and coaps URIs with a host.</source>
        <translation>Dieser Proxy nimmt coap- und coaps-URIs mit einem Host an.</translation>
    </message>
    <message>
        <source>This proxy does not forward to %1.</source>
        <translation>Dieser Proxy leitet nicht an %1 weiter.</translation>
    </message>
    <message>
        <source>This proxy has no DTLS credential for %1.</source>
        <translation>Dieser Proxy hat keine DTLS-Zugangsdaten für %1.</translation>
    </message>
    <message>
        <source>A ticket request needs Observe, and room for an observer.</source>
        <translation>Eine Ticket-Anfrage braucht Observe und Platz für einen Beobachter.</translation>
    </message>
    <message>
        <source>Another client is sending a body to this resource.</source>
        <translation>Ein anderer Client sendet gerade einen Inhalt an diese Ressource.</translation>
    </message>
    <message>
        <source>This proxy does not listen to %1.</source>
        <translation>Dieser Proxy hört nicht auf %1.</translation>
    </message>
    <message>
        <source>The group is silent.</source>
        <translation>Die Gruppe schweigt.</translation>
    </message>
    <message>
        <source>Two rules have the ID %1.</source>
        <translation>Zwei Regeln haben die ID %1.</translation>
    </message>
    <message>
        <source>The rule ID %1 (%2) is a prefix of %3 (%4).</source>
        <translation>Die Regel-ID %1 (%2) ist ein Präfix von %3 (%4).</translation>
    </message>
    <message>
        <source>Meshdeck has no link-layer address to make it from. Give it a target value.</source>
        <translation>Meshdeck hat keine Link-Layer-Adresse, um das Feld zu bilden. Geben Sie ihm einen Zielwert.</translation>
    </message>
    <message>
        <source>It is not sent, so whatever it was, it comes back as %1.</source>
        <translation>Es wird nicht gesendet und kommt daher stets als %1 zurück.</translation>
    </message>
    <message>
        <source>With position 0, repeated options may come back in another order.</source>
        <translation>Mit Position 0 können wiederholte Optionen in anderer Reihenfolge zurückkommen.</translation>
    </message>
    <message>
        <source>RFC 8824 wants its value to be sent.</source>
        <translation>RFC 8824 verlangt, dass sein Wert gesendet wird.</translation>
    </message>
    <message>
        <source>RFC 8824 wants it to have one direction.</source>
        <translation>RFC 8824 verlangt dafür eine einzige Richtung.</translation>
    </message>
    <message>
        <source>Rule %1 can never match. %2</source>
        <translation>Regel %1 kann nie passen. %2</translation>
    </message>
    <message>
        <source>Rule %1 cannot restore the message. %2</source>
        <translation>Regel %1 kann die Nachricht nicht wiederherstellen. %2</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>Regel %1: %2</translation>
    </message>
    <message>
        <source>Fragmentation is not applied. The rule is kept as it is.</source>
        <translation>Fragmentierung wird nicht angewendet. Die Regel bleibt unverändert erhalten.</translation>
    </message>
    <message>
        <source>Going %1: %2</source>
        <translation>Richtung %1: %2</translation>
    </message>
    <message>
        <source>It is never chosen, since rule %1 is the same.</source>
        <translation>Sie wird nie gewählt, da Regel %1 gleich ist.</translation>
    </message>
    <message>
        <source>There is no no-compression rule, so what no rule matches, such as a reset, cannot be sent.</source>
        <translation>Es gibt keine Regel ohne Kompression. Worauf keine Regel passt, etwa ein Reset, kann daher nicht gesendet werden.</translation>
    </message>
    <message>
        <source>No rule matches, and there is no no-compression rule.</source>
        <translation>Keine Regel passt, und es gibt keine Regel ohne Kompression.</translation>
    </message>
    <message>
        <source>COAP.TKL does not fit the token.</source>
        <translation>COAP.TKL passt nicht zum Token.</translation>
    </message>
    <message>
        <source>The packet is cut off in the residue of %1.</source>
        <translation>Das Paket ist im Rest von %1 abgeschnitten.</translation>
    </message>
    <message>
        <source>%1 has no value number %2 in its list.</source>
        <translation>%1 hat in seiner Liste keinen Wert Nummer %2.</translation>
    </message>
    <message>
        <source>The packet is empty.</source>
        <translation>Das Paket ist leer.</translation>
    </message>
    <message>
        <source>The packet is longer than any IPv6 packet.</source>
        <translation>Das Paket ist länger als jedes IPv6-Paket.</translation>
    </message>
    <message>
        <source>The packet is cut off in its rule ID.</source>
        <translation>Das Paket ist in seiner Regel-ID abgeschnitten.</translation>
    </message>
    <message>
        <source>Its rule ID is unknown: no rule&apos;s ID fits a packet that begins with %1.</source>
        <translation>Seine Regel-ID ist unbekannt: Keine passt zu einem Paket, das mit %1 beginnt.</translation>
    </message>
    <message>
        <source>It is a fragment, of rule %1. Fragmentation is not applied.</source>
        <translation>Das ist ein Fragment von Regel %1. Fragmentierung wird nicht angewendet.</translation>
    </message>
    <message>
        <source>Rule %1, %2: %3</source>
        <translation>Regel %1, %2: %3</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>“%1” is %2, and must be %3.</source>
        <translation>„%1“ ist %2; erwartet wird %3.</translation>
    </message>
    <message>
        <source>a whole number up to %1</source>
        <translation>eine ganze Zahl bis %1</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>eines von %1</translation>
    </message>
    <message>
        <source>a field that Meshdeck knows</source>
        <translation>ein Feld, das Meshdeck kennt</translation>
    </message>
    <message>
        <source>a number of bits, var or tkl</source>
        <translation>eine Anzahl Bits, var oder tkl</translation>
    </message>
    <message>
        <source>a list of up to %1 entries</source>
        <translation>eine Liste mit bis zu %1 Einträgen</translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation>Eintrag %1: %2</translation>
    </message>
    <message>
        <source>The packet has no %1.</source>
        <translation>Das Paket hat kein %1.</translation>
    </message>
    <message>
        <source>%1 has leading zeros, which would be lost.</source>
        <translation>%1 hat führende Nullen, die verloren gingen.</translation>
    </message>
    <message>
        <source>%1 is %2, which has not the rule&apos;s length.</source>
        <translation>%1 ist %2 und hat nicht die Länge der Regel.</translation>
    </message>
    <message>
        <source>%1 is %2, whose first %3 bits are not those of %4.</source>
        <translation>%1 ist %2, dessen erste %3 Bits nicht die von %4 sind.</translation>
    </message>
    <message>
        <source>%1 is %2, not %3.</source>
        <translation>%1 ist %2, nicht %3.</translation>
    </message>
    <message>
        <source>Fragmentation is not applied.</source>
        <translation>Fragmentierung wird nicht angewendet.</translation>
    </message>
    <message>
        <source>The packet is not %1.</source>
        <translation>Das Paket ist nicht %1.</translation>
    </message>
    <message>
        <source>%1 has no entry.</source>
        <translation>%1 hat keinen Eintrag.</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Füllbits</translation>
    </message>
    <message>
        <source>Rule ID</source>
        <translation>Regel-ID</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Nutzlast</translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln Byte</numerusform>
            <numerusform>%Ln Bytes</numerusform>
        </translation>
    </message>
    <message>
        <source>its length</source>
        <translation>seine Länge</translation>
    </message>
    <message>
        <source>, small ID</source>
        <translation>, kleine ID</translation>
    </message>
    <message>
        <source>Empty ACK or RST</source>
        <translation>Leeres ACK oder RST</translation>
    </message>
    <message>
        <source>Anything else</source>
        <translation>Alles andere</translation>
    </message>
    <message>
        <source>It needs one of “Compression”, “NoCompression” and “Fragmentation”.</source>
        <translation>Nötig ist eines von „Compression“, „NoCompression“ und „Fragmentation“.</translation>
    </message>
    <message>
        <source>a CoAP message</source>
        <translation>eine CoAP-Nachricht</translation>
    </message>
    <message>
        <source>an OSCORE plaintext</source>
        <translation>ein OSCORE-Klartext</translation>
    </message>
    <message>
        <source>an IPv6 packet</source>
        <translation>ein IPv6-Paket</translation>
    </message>
    <message>
        <source>UDP in IPv6</source>
        <translation>UDP in IPv6</translation>
    </message>
    <message>
        <source>ICMPv6</source>
        <translation>ICMPv6</translation>
    </message>
    <message>
        <source>CoAP in UDP and IPv6</source>
        <translation>CoAP in UDP und IPv6</translation>
    </message>
    <message>
        <source>It gives a token of %1 bytes, and CoAP allows 8.</source>
        <translation>Es nennt ein Token von %1 Bytes, CoAP erlaubt 8.</translation>
    </message>
    <message>
        <source>It is too long for an IPv6 packet.</source>
        <translation>Es ist zu lang für ein IPv6-Paket.</translation>
    </message>
    <message>
        <source>No packet has both ICMPv6 and UDP or CoAP.</source>
        <translation>Kein Paket hat zugleich ICMPv6 und UDP oder CoAP.</translation>
    </message>
    <message>
        <source>%1 is described twice.</source>
        <translation>%1 ist doppelt beschrieben.</translation>
    </message>
    <message>
        <source>%1 has no option before it.</source>
        <translation>Vor %1 steht keine Option.</translation>
    </message>
    <message>
        <source>CoAP has the version 1, and IPv6 has 6.</source>
        <translation>CoAP hat die Version 1, IPv6 hat 6.</translation>
    </message>
    <message>
        <source>IPV6.NXT must be %1 for the header that follows.</source>
        <translation>IPV6.NXT muss für den folgenden Header %1 sein.</translation>
    </message>
    <message>
        <source>COAP.TKL must come before the token, which cannot be read without it.</source>
        <translation>COAP.TKL muss vor dem Token stehen, das sonst nicht lesbar ist.</translation>
    </message>
    <message>
        <source>It has no entries for this direction.</source>
        <translation>Sie hat keine Einträge für diese Richtung.</translation>
    </message>
    <message>
        <source>A value of “%1” is not base64.</source>
        <translation>Ein Wert von „%1“ ist kein Base64.</translation>
    </message>
    <message>
        <source>“%1” must be a list with the indexes 0, 1, 2 and so on.</source>
        <translation>„%1“ muss eine Liste mit den Indizes 0, 1, 2 usw. sein.</translation>
    </message>
    <message>
        <source>mo-msb needs its length as the one “matching-operator-value”.</source>
        <translation>mo-msb braucht seine Länge als einzigen „matching-operator-value“.</translation>
    </message>
    <message>
        <source>Only a compression rule has entries.</source>
        <translation>Nur eine Kompressionsregel hat Einträge.</translation>
    </message>
    <message>
        <source>RFC 9363 cannot write the length of %1 in rule %2, which is over 255 bits.</source>
        <translation>RFC 9363 kann die Länge von %1 in Regel %2 nicht darstellen, sie liegt über 255 Bits.</translation>
    </message>
    <message>
        <source>A rule ID has a length of 0 to 32 bits.</source>
        <translation>Eine Regel-ID ist 0 bis 32 Bits lang.</translation>
    </message>
    <message>
        <source>The rule ID %1 does not fit in %2 bits.</source>
        <translation>Die Regel-ID %1 passt nicht in %2 Bits.</translation>
    </message>
    <message>
        <source>A rule ID is a value and its length in bits, such as 5/8.</source>
        <translation>Eine Regel-ID ist ein Wert mit seiner Länge in Bits, etwa 5/8.</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>No compression</source>
        <translation>Keine Kompression</translation>
    </message>
    <message>
        <source>Fragmentation</source>
        <translation>Fragmentierung</translation>
    </message>
    <message>
        <source>The file has the rules of %1 devices. Give each its own file.</source>
        <translation>Die Datei hat die Regeln von %1 Geräten. Geben Sie jedem eine eigene Datei.</translation>
    </message>
    <message>
        <source>These are no SCHC rules: there is neither a list of rules, nor “SoR”, nor “ietf-schc:schc”.</source>
        <translation>Das sind keine SCHC-Regeln: Es gibt weder eine Regelliste noch „SoR“ noch „ietf-schc:schc“.</translation>
    </message>
    <message>
        <source>A rule file has at most %1 MiB.</source>
        <translation>Eine Regeldatei hat höchstens %1 MiB.</translation>
    </message>
    <message>
        <source>A set has at most %1 rules.</source>
        <translation>Ein Satz hat höchstens %1 Regeln.</translation>
    </message>
    <message>
        <source>Rule number %1 of the file: %2</source>
        <translation>Regel Nummer %1 der Datei: %2</translation>
    </message>
    <message>
        <source>Fragmentation rules are kept untouched, so they can only be written in the format that they came in. Remove them first.</source>
        <translation>Fragmentierungsregeln bleiben unverändert und lassen sich daher nur in ihrem ursprünglichen Format schreiben. Entfernen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>%1 needs a target value.</source>
        <translation>%1 braucht einen Zielwert.</translation>
    </message>
    <message>
        <source>Only match-mapping takes a list of values.</source>
        <translation>Nur match-mapping nimmt eine Werteliste.</translation>
    </message>
    <message>
        <source>%1 only goes with %2.</source>
        <translation>%1 geht nur mit %2.</translation>
    </message>
    <message>
        <source>Only lengths and checksums of IPv6, UDP and ICMPv6 can be computed.</source>
        <translation>Nur Längen und Prüfsummen von IPv6, UDP und ICMPv6 lassen sich berechnen.</translation>
    </message>
    <message>
        <source>It stands only once in a packet, so its position is 1.</source>
        <translation>Es steht nur einmal im Paket, daher ist seine Position 1.</translation>
    </message>
    <message>
        <source>Its length is %1 bits.</source>
        <translation>Seine Länge ist %1 Bits.</translation>
    </message>
    <message>
        <source>Only the token has the length tkl.</source>
        <translation>Nur das Token hat die Länge tkl.</translation>
    </message>
    <message>
        <source>It has at most 64 bits.</source>
        <translation>Es hat höchstens 64 Bits.</translation>
    </message>
    <message>
        <source>Its length is whole bytes, not %1 bits.</source>
        <translation>Seine Länge sind ganze Bytes, nicht %1 Bits.</translation>
    </message>
    <message>
        <source>%1 does not fit in %2 bits.</source>
        <translation>%1 passt nicht in %2 Bits.</translation>
    </message>
    <message>
        <source>MSB(%1) is more than the %2 bits that it has.</source>
        <translation>MSB(%1) ist mehr als die %2 Bits, die es hat.</translation>
    </message>
    <message>
        <source>%1 is no value for %2.</source>
        <translation>%1 ist kein Wert für %2.</translation>
    </message>
    <message>
        <source>The database %1 holds damaged devices. Restore it from a backup.</source>
        <translation>Die Datenbank %1 enthält beschädigte Geräte. Stellen Sie sie aus einer Sicherung wieder her.</translation>
    </message>
    <message>
        <source>The database %1 cannot be used: %2.</source>
        <translation>Die Datenbank %1 ist nicht verwendbar: %2.</translation>
    </message>
    <message>
        <source>The database %1 holds a damaged image or rollout.</source>
        <translation>Die Datenbank %1 enthält ein beschädigtes Image oder einen beschädigten Rollout.</translation>
    </message>
    <message>
        <source>There is no rollout %1.</source>
        <translation>Es gibt keinen Rollout %1.</translation>
    </message>
    <message>
        <source>The database %1 is in use already. Move into an empty one.</source>
        <translation>Die Datenbank %1 ist bereits in Gebrauch. Verschieben Sie in eine leere.</translation>
    </message>
    <message>
        <source>The database %1 is from a newer version of Meshdeck. Back it up with that.</source>
        <translation>Die Datenbank %1 stammt von einer neueren Meshdeck-Version. Sichern Sie sie mit dieser.</translation>
    </message>
    <message>
        <source>The database %1 is damaged: %2.</source>
        <translation>Die Datenbank %1 ist beschädigt: %2.</translation>
    </message>
    <message>
        <source>The database %1 is from a newer version of Meshdeck: its schema is %2, and this version knows up to %3. Upgrade Meshdeck, or use another data directory.</source>
        <translation>Die Datenbank %1 stammt von einer neueren Meshdeck-Version: Ihr Schema ist %2, diese Version kennt bis %3. Aktualisieren Sie Meshdeck oder verwenden Sie ein anderes Datenverzeichnis.</translation>
    </message>
    <message>
        <source>%1 holds tables that are not Meshdeck&apos;s. Use an empty database.</source>
        <translation>%1 enthält Tabellen, die nicht von Meshdeck sind. Verwenden Sie eine leere Datenbank.</translation>
    </message>
    <message>
        <source>%1 is not a Meshdeck database. Use another data directory.</source>
        <translation>%1 ist keine Meshdeck-Datenbank. Verwenden Sie ein anderes Datenverzeichnis.</translation>
    </message>
    <message>
        <source>The database %1 is damaged: %2. Put a backup in its place with `database restore --replace`.</source>
        <translation>Die Datenbank %1 ist beschädigt: %2. Ersetzen Sie sie mit `database restore --replace` durch eine Sicherung.</translation>
    </message>
    <message>
        <source>There is no event %1.</source>
        <translation>Es gibt kein Ereignis %1.</translation>
    </message>
    <message>
        <source>Too long, and ignored</source>
        <translation>Zu lang, ignoriert</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Event bits</source>
        <translation>Ereignisbits</translation>
    </message>
    <message>
        <source>Group mode</source>
        <translation>Gruppenmodus</translation>
    </message>
    <message>
        <source>Number %1, of %2 bytes; more follow</source>
        <translation>Nummer %1, zu %2 Bytes; weitere folgen</translation>
    </message>
    <message>
        <source>Number %1, of %2 bytes</source>
        <translation>Nummer %1, zu %2 Bytes</translation>
    </message>
    <message>
        <source>PM, safe to forward</source>
        <translation>PM, sicher weiterleitbar</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Option %1</source>
        <translation>Option %1</translation>
    </message>
    <message>
        <source>Not CoAP</source>
        <translation>Kein CoAP</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Message ID</source>
        <translation>Nachrichten-ID</translation>
    </message>
    <message>
        <source>%1 bytes for a message of %2, by the set %3</source>
        <translation>%1 Bytes für eine Nachricht von %2, mit dem Satz %3</translation>
    </message>
    <message>
        <source>(not sent)</source>
        <translation>(nicht gesendet)</translation>
    </message>
    <message>
        <source>(sent as %1)</source>
        <translation>(gesendet als %1)</translation>
    </message>
    <message>
        <source>UDP, inside DTLS</source>
        <translation>UDP, in DTLS</translation>
    </message>
    <message>
        <source>“%1” is no code. Write POST, 2.05 or 4.xx.</source>
        <translation>„%1“ ist kein Code. Schreiben Sie POST, 2.05 oder 4.xx.</translation>
    </message>
    <message>
        <source>A type is CON, NON, ACK or RST.</source>
        <translation>Ein Typ ist CON, NON, ACK oder RST.</translation>
    </message>
    <message>
        <source>“%1” is not understood. Filter by device:, address:, port:, path:, code:, type:, tlv:, is:csmp or is:schc.</source>
        <translation>„%1“ ist unverständlich. Filtern Sie mit device:, address:, port:, path:, code:, type:, tlv:, is:csmp oder is:schc.</translation>
    </message>
    <message>
        <source>“%1” is no EID.</source>
        <translation>„%1“ ist keine EID.</translation>
    </message>
    <message>
        <source>A filter has at most 4,096 characters.</source>
        <translation>Ein Filter hat höchstens 4.096 Zeichen.</translation>
    </message>
    <message>
        <source>A value is missing after “%1”.</source>
        <translation>Nach „%1“ fehlt ein Wert.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln TLV(s)</source>
        <translation>
            <numerusform>%Ln TLV</numerusform>
            <numerusform>%Ln TLVs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln Link</numerusform>
            <numerusform>%Ln Links</numerusform>
        </translation>
    </message>
    <message>
        <source>Informative response</source>
        <translation>Informative Antwort</translation>
    </message>
    <message>
        <source>Protected with Group OSCORE</source>
        <translation>Mit Group OSCORE geschützt</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Phantom request</source>
        <translation>Phantomanfrage</translation>
    </message>
    <message>
        <source>Last notification</source>
        <translation>Letzte Benachrichtigung</translation>
    </message>
    <message>
        <source>Next not before</source>
        <translation>Nächste nicht vor</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Join URI</source>
        <translation>Beitritts-URI</translation>
    </message>
    <message>
        <source>OSCORE group</source>
        <translation>OSCORE-Gruppe</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>Well-formed and in date; there is no key to check it with</source>
        <translation>Wohlgeformt und zeitlich gültig; zum Prüfen fehlt ein Schlüssel</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Fehlerhaft</translation>
    </message>
    <message>
        <source>Not in date when it was seen</source>
        <translation>Beim Empfang zeitlich ungültig</translation>
    </message>
    <message>
        <source>Not made with this key</source>
        <translation>Nicht mit diesem Schlüssel erstellt</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>Unsigniert</translation>
    </message>
    <message>
        <source>Ciphertext</source>
        <translation>Geheimtext</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Part of a value</source>
        <translation>Teil eines Werts</translation>
    </message>
    <message>
        <source>At most %1 addresses can be watched.</source>
        <translation>Höchstens %1 Adressen können verfolgt werden.</translation>
    </message>
    <message>
        <source>%1 has no CoAP messages to learn from.</source>
        <translation>%1 hat keine CoAP-Nachrichten zum Lernen.</translation>
    </message>
    <message>
        <source>It does not say which device it is from, and there is no default rule set.</source>
        <translation>Es nennt nicht sein Gerät, und es gibt keinen Standardregelsatz.</translation>
    </message>
    <message>
        <source>It is from %1 by the rule set “%2”, which that device has not been assigned.</source>
        <translation>Es kommt von %1 mit dem Regelsatz „%2“, der diesem Gerät nicht zugewiesen ist.</translation>
    </message>
    <message>
        <source>No rule set is assigned to any device.</source>
        <translation>Keinem Gerät ist ein Regelsatz zugewiesen.</translation>
    </message>
    <message>
        <source>The device compresses, but has no rule set.</source>
        <translation>Das Gerät komprimiert, hat aber keinen Regelsatz.</translation>
    </message>
    <message>
        <source>No rule of “%1” matches %2, and it has no no-compression rule.</source>
        <translation>Keine Regel von „%1“ passt auf %2, und eine Regel ohne Kompression fehlt.</translation>
    </message>
    <message>
        <source>Too many messages wait for compressed devices.</source>
        <translation>Zu viele Nachrichten warten auf komprimierende Geräte.</translation>
    </message>
    <message>
        <source>A rule set&apos;s name has 1 to 64 characters, and no blank at either end.</source>
        <translation>Der Name eines Regelsatzes hat 1 bis 64 Zeichen, ohne Leerzeichen am Anfang oder Ende.</translation>
    </message>
    <message>
        <source>The stored rule set “%1” cannot be read. %2</source>
        <translation>Der gespeicherte Regelsatz „%1“ ist nicht lesbar. %2</translation>
    </message>
    <message>
        <source>There is a rule set “%1” already.</source>
        <translation>Es gibt bereits einen Regelsatz „%1“.</translation>
    </message>
    <message>
        <source>There can be at most %1 rule sets.</source>
        <translation>Es kann höchstens %1 Regelsätze geben.</translation>
    </message>
    <message>
        <source>“%1” is assigned, and its devices would be cut off. Give them another set, or none.</source>
        <translation>„%1“ ist zugewiesen, und seine Geräte würden abgeschnitten. Geben Sie ihnen einen anderen Satz oder keinen.</translation>
    </message>
    <message>
        <source>There is no rule set “%1”.</source>
        <translation>Es gibt keinen Regelsatz „%1“.</translation>
    </message>
    <message>
        <source>%1 → %2 bytes, %3 saved</source>
        <translation>%1 → %2 Bytes, %3 gespart</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>every device without a set</source>
        <translation>jedes Gerät ohne Satz</translation>
    </message>
    <message>
        <source>no device</source>
        <translation>kein Gerät</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>How</source>
        <translation>Wie</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message numerus="yes">
        <source>Matches, in %Ln bit(s).</source>
        <translation>
            <numerusform>Passt, mit %Ln Bit.</numerusform>
            <numerusform>Passt, mit %Ln Bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>Whole messages</source>
        <translation>Ganze Nachrichten</translation>
    </message>
    <message>
        <source>Without payloads</source>
        <translation>Ohne Nutzlast</translation>
    </message>
    <message>
        <source>Without IDs and tokens too</source>
        <translation>Auch ohne IDs und Tokens</translation>
    </message>
    <message>
        <source>Left uncompressed</source>
        <translation>Unkomprimiert geblieben</translation>
    </message>
    <message>
        <source>Not restored</source>
        <translation>Nicht wiederhergestellt</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Regelsatz</translation>
    </message>
    <message>
        <source>Bytes before</source>
        <translation>Bytes vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespart</translation>
    </message>
    <message>
        <source>Of the headers</source>
        <translation>Der Header</translation>
    </message>
    <message>
        <source>The SCHC endpoint is off. Its address is the setting “schc”.</source>
        <translation>Der SCHC-Endpunkt ist aus. Seine Adresse ist die Einstellung „schc“.</translation>
    </message>
    <message>
        <source>No device has sent SCHC to %1 since the service started.</source>
        <translation>Seit dem Start des Dienstes hat kein Gerät SCHC an %1 gesendet.</translation>
    </message>
    <message numerus="yes">
        <source>%1 messages of %Ln device(s). Headers: %2. With payloads: %3.</source>
        <translation>
            <numerusform>%1 Nachrichten von %Ln Gerät. Header: %2. Mit Nutzlast: %3.</numerusform>
            <numerusform>%1 Nachrichten von %Ln Geräten. Header: %2. Mit Nutzlast: %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets dropped: %1. The last was of %2</source>
        <translation>Verworfene Pakete: %1. Das letzte war von %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Gone for %1</source>
        <translation>Fort seit %1</translation>
    </message>
    <message>
        <source>%1, draining</source>
        <translation>%1, wird geleert</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriennr.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>Inventar</translation>
    </message>
    <message>
        <source>%1 (the device differs)</source>
        <translation>%1 (das Gerät weicht ab)</translation>
    </message>
    <message>
        <source>%1 (the device refused it)</source>
        <translation>%1 (vom Gerät abgelehnt)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>geht %1 vor</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>geht %1 nach</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>Part of incident %1</source>
        <translation>Teil von Vorfall %1</translation>
    </message>
    <message>
        <source>%1 (shared)</source>
        <translation>%1 (geteilt)</translation>
    </message>
    <message>
        <source>Reports every</source>
        <translation>Bericht alle</translation>
    </message>
    <message>
        <source>Heartbeat every</source>
        <translation>Heartbeat alle</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>When it last reported</source>
        <translation>Beim letzten Bericht</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>A device ignores the service if its clock is off by more than the clock tolerance.</source>
        <translation>Ein Gerät ignoriert den Dienst, wenn seine Uhr um mehr als die Uhrentoleranz abweicht.</translation>
    </message>
    <message>
        <source>Radio link</source>
        <translation>Funkstrecke</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Elternknoten</translation>
    </message>
    <message>
        <source>Hops</source>
        <translation>Hops</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>ETX</source>
        <translation>ETX</translation>
    </message>
    <message>
        <source>%1 link, %2 path</source>
        <translation>Strecke %1, Pfad %2</translation>
    </message>
    <message>
        <source>Firmware slots</source>
        <translation>Firmware-Slots</translation>
    </message>
    <message>
        <source>Running</source>
        <comment>firmware slot</comment>
        <translation>Laufend</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Slot %1</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>being received</source>
        <translation>wird empfangen</translation>
    </message>
    <message>
        <source>loads %1</source>
        <translation>lädt %1</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>Schnittstellen</translation>
    </message>
    <message>
        <source>Interface %1</source>
        <translation>Schnittstelle %1</translation>
    </message>
    <message>
        <source>%1 in, %2 out</source>
        <translation>%1 ein, %2 aus</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>No sector</source>
        <translation>Kein Sektor</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Hier</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Not told</source>
        <translation>Nicht mitgeteilt</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registrierung</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <translation>noch %1 von %2</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Erstellt von</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln Endpunkt</numerusform>
            <numerusform>%Ln Endpunkte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 registered here</source>
        <translation>%1 hier registriert</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>Away, heard %1</source>
        <translation>Fort, gehört %1</translation>
    </message>
    <message>
        <source>Never heard</source>
        <translation>Nie gehört</translation>
    </message>
    <message>
        <source>Cache · %1 forwarded, %2 from it</source>
        <translation>Cache · %1 weitergeleitet, %2 daraus</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Teilweise</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>lag %1 ms</source>
        <translation>Verzug %1 ms</translation>
    </message>
    <message>
        <source>%1 is no upstream.</source>
        <translation>%1 ist keine Quelle.</translation>
    </message>
    <message>
        <source>Registering</source>
        <translation>Registrierung</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ausgefallen</translation>
    </message>
    <message>
        <source>Unheard</source>
        <translation>Nie gehört</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Stillgelegt</translation>
    </message>
    <message>
        <source>A matching operator is equal, ignore, match-mapping, or MSB with a number of bits, such as MSB(12).</source>
        <translation>Ein Vergleichsoperator ist equal, ignore, match-mapping oder MSB mit einer Bitzahl, etwa MSB(12).</translation>
    </message>
    <message>
        <source>There is no field “%1”. An option without a name is such as COAP.Option-65002.</source>
        <translation>Es gibt kein Feld „%1“. Eine Option ohne Namen heißt etwa COAP.Option-65002.</translation>
    </message>
    <message>
        <source>Unicast only</source>
        <translation>Nur Unicast</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Unicast</source>
        <translation>Unicast</translation>
    </message>
    <message>
        <source>Polling</source>
        <translation>Abfragend</translation>
    </message>
    <message>
        <source>%1 packets, where unicast needs %2.</source>
        <translation>%1 Pakete, wo Unicast %2 braucht.</translation>
    </message>
    <message>
        <source>%1 packets instead of %2: %3% saved.</source>
        <translation>%1 Pakete statt %2: %3 % gespart.</translation>
    </message>
    <message>
        <source>Observation</source>
        <translation>Beobachtung</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Schutz</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Letzter Wert</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Proxy</source>
        <translation>Proxy</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message numerus="yes">
        <source>The proxy listens to %1 for %Ln client(s).</source>
        <translation>
            <numerusform>Der Proxy hört für %Ln Client auf %1.</numerusform>
            <numerusform>Der Proxy hört für %Ln Clients auf %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln observer(s), notified one by one.</source>
        <translation>
            <numerusform>%Ln Beobachter, einzeln benachrichtigt.</numerusform>
            <numerusform>%Ln Beobachter, einzeln benachrichtigt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) at %1.</source>
        <translation>
            <numerusform>Etwa %Ln Beobachter auf %1.</numerusform>
            <numerusform>Etwa %Ln Beobachter auf %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zählt…</translation>
    </message>
    <message>
        <source>It is cancelled. Its log stays until it is removed.</source>
        <translation>Sie ist abgebrochen. Ihr Protokoll bleibt, bis sie entfernt wird.</translation>
    </message>
    <message>
        <source>Waiting for the server&apos;s answer.</source>
        <translation>Warten auf die Antwort des Servers.</translation>
    </message>
    <message>
        <source>The server notifies this client on its own.</source>
        <translation>Der Server benachrichtigt diesen Client einzeln.</translation>
    </message>
    <message>
        <source>The server notifies the group %1.</source>
        <translation>Der Server benachrichtigt die Gruppe %1.</translation>
    </message>
    <message>
        <source>The resource cannot be observed, so it is fetched whenever it goes stale.</source>
        <translation>Die Ressource ist nicht beobachtbar und wird daher abgerufen, sobald sie veraltet.</translation>
    </message>
    <message>
        <source>Group observation</source>
        <translation>Gruppenbeobachtung</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Its identifier</source>
        <translation>Ihre Kennung</translation>
    </message>
    <message>
        <source>Join at</source>
        <translation>Beitritt bei</translation>
    </message>
    <message>
        <source>Since it began</source>
        <translation>Seit Beginn</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>Multicast</source>
        <translation>Multicast</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Zählung</translation>
    </message>
    <message>
        <source>(and %1 more)</source>
        <translation>(und %1 weitere)</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Redirect</source>
        <translation>Umleiten</translation>
    </message>
    <message>
        <source>Trace the route</source>
        <translation>Route verfolgen</translation>
    </message>
    <message>
        <source>Try the next key</source>
        <translation>Nächsten Schlüssel testen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%1 von %2 fertig</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 abgebrochen</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgewiesen</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwellwert</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Cleared %1</source>
        <translation>Behoben %1</translation>
    </message>
    <message>
        <source>Acknowledged by %1</source>
        <translation>Quittiert von %1</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Kritisch</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Traffic in</source>
        <translation>Verkehr eingehend</translation>
    </message>
    <message>
        <source>Traffic out</source>
        <translation>Verkehr ausgehend</translation>
    </message>
    <message>
        <source>dBm</source>
        <translation>dBm</translation>
    </message>
    <message>
        <source>path ETX</source>
        <translation>Pfad-ETX</translation>
    </message>
    <message>
        <source>hops</source>
        <translation>Hops</translation>
    </message>
    <message>
        <source>bytes a second</source>
        <translation>Bytes pro Sekunde</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>10th percentile</source>
        <translation>10. Perzentil</translation>
    </message>
    <message>
        <source>90th percentile</source>
        <translation>90. Perzentil</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>this service</source>
        <translation>dieser Dienst</translation>
    </message>
    <message>
        <source>median %1, 95th percentile %2</source>
        <translation>Median %1, 95. Perzentil %2</translation>
    </message>
    <message>
        <source>%1, including the client&apos;s idle time</source>
        <translation>%1, einschließlich Leerlauf des Clients</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>%1 of %2 lost (%3)</source>
        <translation>%1 von %2 verloren (%3)</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Client of this service</source>
        <translation>Client dieses Dienstes</translation>
    </message>
    <message>
        <source>Client of the proxy</source>
        <translation>Client des Proxys</translation>
    </message>
    <message>
        <source>Proxy to server</source>
        <translation>Proxy zum Server</translation>
    </message>
    <message>
        <source>Passing the proxy</source>
        <translation>Durch den Proxy</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Mitschnitt</translation>
    </message>
    <message>
        <source>Probe through a proxy</source>
        <translation>Sonde über einen Proxy</translation>
    </message>
    <message>
        <source>%1, inside OSCORE</source>
        <translation>%1, in OSCORE</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Untätig</translation>
    </message>
    <message>
        <source>Failing</source>
        <translation>Gestört</translation>
    </message>
    <message>
        <source>No PM support</source>
        <translation>Kein PM</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Misst</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Degraded</source>
        <translation>Mäßig</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>No PM support: the server does not echo the option. This is plain request timing, without loss for each direction.</source>
        <translation>Kein PM: Der Server spiegelt die Option nicht. Dies sind reine Anfragezeiten, ohne Verlust je Richtung.</translation>
    </message>
    <message>
        <source>The trouble is between %1 and %2.</source>
        <translation>Die Störung liegt zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>The trouble is on a part of the path that is not measured.</source>
        <translation>Die Störung liegt auf einem nicht gemessenen Teil des Pfads.</translation>
    </message>
    <message>
        <source>Loss for each direction is known once a whole block has passed.</source>
        <translation>Der Verlust je Richtung ist bekannt, sobald ein ganzer Block durch ist.</translation>
    </message>
    <message>
        <source>No segment stands out.</source>
        <translation>Kein Abschnitt fällt auf.</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>0, square and spin bits</source>
        <translation>0, Square- und Spin-Bit</translation>
    </message>
    <message>
        <source>1, combined bit</source>
        <translation>1, kombiniertes Bit</translation>
    </message>
    <message>
        <source>Up, from here</source>
        <translation>Auf, ab hier</translation>
    </message>
    <message>
        <source>Round trips</source>
        <translation>Umläufe</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>Peer&apos;s events</source>
        <translation>Ereignisse der Gegenseite</translation>
    </message>
    <message>
        <source>loss level %1, delay level %2</source>
        <translation>Verluststufe %1, Verzögerungsstufe %2</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Duplikate</translation>
    </message>
    <message>
        <source>Blocks left out</source>
        <translation>Ausgelassene Blöcke</translation>
    </message>
    <message>
        <source>%1, for a restart or another block length</source>
        <translation>%1, wegen Neustart oder anderer Blocklänge</translation>
    </message>
    <message>
        <source>at fault</source>
        <translation>gestört</translation>
    </message>
    <message>
        <source>accepted from clients</source>
        <translation>von Clients angenommen</translation>
    </message>
    <message>
        <source>proxy to %1</source>
        <translation>Proxy zu %1</translation>
    </message>
    <message>
        <source>sender “%1”, recipient “%2”</source>
        <translation>Sender „%1“, Empfänger „%2“</translation>
    </message>
    <message>
        <source>group %1, %2</source>
        <translation>Gruppe %1, %2</translation>
    </message>
    <message>
        <source>sends and listens</source>
        <translation>sendet und hört zu</translation>
    </message>
    <message>
        <source>listens</source>
        <translation>hört zu</translation>
    </message>
    <message>
        <source>Pre-shared key</source>
        <translation>Pre-shared Key</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Zertifikat</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Ab %1</translation>
    </message>
    <message>
        <source>Within %1 (%2)</source>
        <translation>Innerhalb %1 (%2)</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Sending the image: %1% delivered.</source>
        <translation>Image wird gesendet: %1 % zugestellt.</translation>
    </message>
    <message>
        <source>Outside the allowed hours. Sending goes on %1.</source>
        <translation>Außerhalb der erlaubten Zeiten. Das Senden geht %1 weiter.</translation>
    </message>
    <message>
        <source>The image is in place. Activation begins %1.</source>
        <translation>Das Image ist verteilt. Die Aktivierung beginnt %1.</translation>
    </message>
    <message>
        <source>The image is in place, and waits for you to activate it.</source>
        <translation>Das Image ist verteilt und wartet auf Ihre Aktivierung.</translation>
    </message>
    <message>
        <source>%1 is soaking for another %2.</source>
        <translation>%1 bewährt sich noch %2.</translation>
    </message>
    <message>
        <source>%1 is done. The next wave waits for your approval.</source>
        <translation>%1 ist fertig. Die nächste Welle wartet auf Ihre Freigabe.</translation>
    </message>
    <message>
        <source>All are done. Devices that match later are taken in.</source>
        <translation>Alle sind fertig. Später passende Geräte werden aufgenommen.</translation>
    </message>
    <message>
        <source>%1 is being activated.</source>
        <translation>%1 wird aktiviert.</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Bytes</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Sub-hardware</source>
        <translation>Sub-Hardware</translation>
    </message>
    <message>
        <source>Built</source>
        <translation>Gebaut</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branch</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Commit</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Kernel</translation>
    </message>
    <message>
        <source>Sub-kernel</source>
        <translation>Sub-Kernel</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signatur</translation>
    </message>
    <message>
        <source>%1, not checked</source>
        <translation>%1, nicht geprüft</translation>
    </message>
    <message>
        <source>Header CRC</source>
        <translation>Header-CRC</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Korrekt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>SHA-256</source>
        <translation>SHA-256</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Ausstehend</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>Empfängt</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Activating</source>
        <translation>Aktiviert gerade</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>Erfolgreich</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Canary</source>
        <translation>Pilot</translation>
    </message>
    <message>
        <source>Wave %1</source>
        <translation>Welle %1</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Halted</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Aborting</source>
        <translation>Bricht ab</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Waiting for you</source>
        <translation>Wartet auf Sie</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>%1 About %2 to go.</source>
        <translation>%1 Noch etwa %2.</translation>
    </message>
    <message>
        <source>Nothing is sent, and loads still to come are cancelled.</source>
        <translation>Nichts wird gesendet, und ausstehende Ladevorgänge werden abgebrochen.</translation>
    </message>
    <message>
        <source>A canary failed, so no other device is activated.</source>
        <translation>Ein Pilotgerät ist fehlgeschlagen, daher wird kein weiteres Gerät aktiviert.</translation>
    </message>
    <message>
        <source>More than %1% failed, so no other device is activated.</source>
        <translation>Mehr als %1 % sind fehlgeschlagen, daher wird kein weiteres Gerät aktiviert.</translation>
    </message>
    <message numerus="yes">
        <source>Cancelling, or following to its end, the load of %Ln device(s).</source>
        <translation>
            <numerusform>Das Laden auf %Ln Gerät wird abgebrochen oder bis zum Ende verfolgt.</numerusform>
            <numerusform>Das Laden auf %Ln Geräten wird abgebrochen oder bis zum Ende verfolgt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 succeeded, %2 failed, %3 skipped.</source>
        <translation>%1 erfolgreich, %2 fehlgeschlagen, %3 übersprungen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln canary(s)</source>
        <translation>
            <numerusform>%Ln Pilotgerät</numerusform>
            <numerusform>%Ln Pilotgeräte</numerusform>
        </translation>
    </message>
    <message>
        <source>Soak for %1</source>
        <translation>%1 Bewährung</translation>
    </message>
    <message>
        <source>Wait for approval</source>
        <translation>Auf Freigabe warten</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Later matches</source>
        <translation>Spätere Treffer</translation>
    </message>
    <message>
        <source>Taken in</source>
        <translation>Werden aufgenommen</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Zustellung</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>Between waves</source>
        <translation>Zwischen Wellen</translation>
    </message>
    <message>
        <source>Halts</source>
        <translation>Hält an</translation>
    </message>
    <message>
        <source>If a canary fails, or more than %1%</source>
        <translation>Wenn ein Pilotgerät fehlschlägt oder mehr als %1 %</translation>
    </message>
    <message>
        <source>If more than %1% fail</source>
        <translation>Wenn mehr als %1 % fehlschlagen</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>Aktivierung</translation>
    </message>
    <message>
        <source>%1 to come back · %2 for one that is down</source>
        <translation>%1 für die Rückkehr · %2 für ein ausgefallenes</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>The image that each runs now</source>
        <translation>Das jeweils laufende Image</translation>
    </message>
    <message>
        <source>Will be updated</source>
        <translation>Werden aktualisiert</translation>
    </message>
    <message>
        <source>Waited for, then skipped</source>
        <translation>Werden abgewartet, dann übersprungen</translation>
    </message>
    <message>
        <source>Already current</source>
        <translation>Bereits aktuell</translation>
    </message>
    <message>
        <source>Left out: they report this image as running</source>
        <translation>Ausgelassen: Sie melden dieses Image als laufend</translation>
    </message>
    <message>
        <source>Wrong hardware</source>
        <translation>Falsche Hardware</translation>
    </message>
    <message>
        <source>Left out: %1, not %2</source>
        <translation>Ausgelassen: %1, nicht %2</translation>
    </message>
    <message>
        <source>In another rollout</source>
        <translation>In anderem Rollout</translation>
    </message>
    <message>
        <source>Left out: in rollout %1</source>
        <translation>Ausgelassen: in Rollout %1</translation>
    </message>
    <message>
        <source>Left out: they have never registered</source>
        <translation>Ausgelassen: Sie haben sich nie registriert</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln PAN(s), %2 by multicast</source>
        <translation>
            <numerusform>%1 in %Ln PAN, %2 per Multicast</numerusform>
            <numerusform>%1 in %Ln PANs, %2 per Multicast</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>About %1, of which %2 carry the image&apos;s %3 blocks</source>
        <translation>Etwa %1, davon tragen %2 die %3 Blöcke des Images</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Übertragung</translation>
    </message>
    <message>
        <source>About %1 at %2% loss, until %3</source>
        <translation>Etwa %1 bei %2 % Verlust, bis %3</translation>
    </message>
    <message>
        <source>In about %1, %2</source>
        <translation>In etwa %1, %2</translation>
    </message>
    <message>
        <source>After you activate it</source>
        <translation>Nach Ihrer Aktivierung</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Eine Zahl</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Bytes in hex</source>
        <translation>Bytes in Hex</translation>
    </message>
    <message>
        <source>An IP address</source>
        <translation>Eine IP-Adresse</translation>
    </message>
    <message>
        <source>%1; several with commas</source>
        <translation>%1; mehrere mit Kommas</translation>
    </message>
    <message>
        <source>This machine&apos;s clock has jumped from %1 to %2. If that is wrong, devices reject the service&apos;s signatures and scheduled rollouts keep the wrong time.</source>
        <translation>Die Uhr dieses Rechners ist von %1 auf %2 gesprungen. Ist das falsch, lehnen Geräte die Signaturen des Dienstes ab, und geplante Rollouts laufen zur falschen Zeit.</translation>
    </message>
    <message>
        <source>So much happened at once that %1 events were left out.</source>
        <translation>Es geschah so viel auf einmal, dass %1 Ereignisse ausgelassen wurden.</translation>
    </message>
    <message>
        <source>%1 is down.</source>
        <translation>%1 ist ausgefallen.</translation>
    </message>
    <message numerus="yes">
        <source>PAN %1 is silent, with %Ln device(s). Check its border router.</source>
        <translation>
            <numerusform>PAN %1 mit %Ln Gerät schweigt. Prüfen Sie seinen Border-Router.</numerusform>
            <numerusform>PAN %1 mit %Ln Geräten schweigt. Prüfen Sie seinen Border-Router.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Relay %1 is down, and cuts off %Ln device(s).</source>
        <translation>
            <numerusform>Relais %1 ist ausgefallen und schneidet %Ln Gerät ab.</numerusform>
            <numerusform>Relais %1 ist ausgefallen und schneidet %Ln Geräte ab.</numerusform>
        </translation>
    </message>
    <message>
        <source>There can be at most %1 alarm rules.</source>
        <translation>Es kann höchstens %1 Alarmregeln geben.</translation>
    </message>
    <message>
        <source>A rule needs a filter, such as rssi&lt;-90.</source>
        <translation>Eine Regel braucht einen Filter, etwa rssi&lt;-90.</translation>
    </message>
    <message>
        <source>%1: %2 matches %3.</source>
        <translation>%1: %2 passt auf %3.</translation>
    </message>
    <message>
        <source>%1 has missed three reports.</source>
        <translation>%1 hat drei Berichte ausgelassen.</translation>
    </message>
    <message>
        <source>%1 has rebooted.</source>
        <translation>%1 wurde neu gestartet.</translation>
    </message>
    <message>
        <source>%1 at %2 was refused: it is not in the inventory.</source>
        <translation>%1 unter %2 wurde abgewiesen: Es ist nicht im Inventar.</translation>
    </message>
    <message>
        <source>%1 has registered for the first time.</source>
        <translation>%1 hat sich zum ersten Mal registriert.</translation>
    </message>
    <message>
        <source>%1 has registered again: %2.</source>
        <translation>%1 hat sich erneut registriert: %2.</translation>
    </message>
    <message>
        <source>%1 has registered again.</source>
        <translation>%1 hat sich erneut registriert.</translation>
    </message>
    <message>
        <source>%1 is up again.</source>
        <translation>%1 ist wieder aktiv.</translation>
    </message>
    <message>
        <source>%1 has a new parent, %2.</source>
        <translation>%1 hat einen neuen Elternknoten, %2.</translation>
    </message>
    <message>
        <source>which is not in the inventory</source>
        <translation>der nicht im Inventar ist</translation>
    </message>
    <message>
        <source>Assign a rule set</source>
        <translation>Regelsatz zuweisen</translation>
    </message>
    <message numerus="yes">
        <source>Rule set of %Ln device(s)</source>
        <translation>
            <numerusform>Regelsatz von %Ln Gerät</numerusform>
            <numerusform>Regelsatz von %Ln Geräten</numerusform>
        </translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Zuweisen</translation>
    </message>
    <message>
        <source>Every device without another set</source>
        <translation>Jedes Gerät ohne anderen Satz</translation>
    </message>
    <message>
        <source>The devices that match a filter now</source>
        <translation>Die Geräte, die jetzt auf einen Filter passen</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>The group %1</source>
        <translation>Die Gruppe %1</translation>
    </message>
    <message>
        <source>The devices must hold the same rules, or what they compress cannot be read. Those that do not compress are not affected.</source>
        <translation>Die Geräte müssen dieselben Regeln haben, sonst ist nicht lesbar, was sie komprimieren. Geräte ohne Kompression sind nicht betroffen.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Text, or hex after 0x</source>
        <translation>Text, oder Hex nach 0x</translation>
    </message>
    <message>
        <source>Authority</source>
        <translation>Zertifizierungsstelle</translation>
    </message>
    <message>
        <source>A PEM file: who signed the server&apos;s certificate</source>
        <translation>Eine PEM-Datei: wer das Serverzertifikat signiert hat</translation>
    </message>
    <message>
        <source>Own certificate</source>
        <translation>Eigenes Zertifikat</translation>
    </message>
    <message>
        <source>If the server asks for one</source>
        <translation>Falls der Server eines verlangt</translation>
    </message>
    <message>
        <source>Its private key</source>
        <translation>Sein privater Schlüssel</translation>
    </message>
    <message>
        <source>Master secret</source>
        <translation>Master Secret</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Master salt</source>
        <translation>Master Salt</translation>
    </message>
    <message>
        <source>Hex; may be empty</source>
        <translation>Hex; darf leer sein</translation>
    </message>
    <message>
        <source>ID context</source>
        <translation>ID-Kontext</translation>
    </message>
    <message>
        <source>Hex; empty for none</source>
        <translation>Hex; leer für keinen</translation>
    </message>
    <message>
        <source>Sender ID</source>
        <translation>Sender-ID</translation>
    </message>
    <message>
        <source>This side&apos;s, in hex</source>
        <translation>Die dieser Seite, in Hex</translation>
    </message>
    <message>
        <source>Recipient ID</source>
        <translation>Empfänger-ID</translation>
    </message>
    <message>
        <source>The other side&apos;s, in hex</source>
        <translation>Die der Gegenseite, in Hex</translation>
    </message>
    <message>
        <source>%1: it must be pairs of hex digits.</source>
        <translation>%1: Erwartet werden Paare von Hexziffern.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Proxy uses it for</source>
        <translation>Proxy nutzt sie für</translation>
    </message>
    <message>
        <source>Networks, such as 2001:db8::/32</source>
        <translation>Netze, etwa 2001:db8::/32</translation>
    </message>
    <message>
        <source>Clients may use it at this service</source>
        <translation>Clients dürfen sie bei diesem Dienst verwenden</translation>
    </message>
    <message>
        <source>Credentials</source>
        <translation>Zugangsdaten</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Verwendung</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Zertifikate</translation>
    </message>
    <message>
        <source>OSCORE context</source>
        <translation>OSCORE-Kontext</translation>
    </message>
    <message>
        <source>New OSCORE group…</source>
        <translation>Neue OSCORE-Gruppe…</translation>
    </message>
    <message>
        <source>OSCORE group from a file…</source>
        <translation>OSCORE-Gruppe aus Datei…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Rekey…</source>
        <translation>Schlüssel erneuern…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Keys for probes, observations, the proxy and the service&apos;s own endpoint. A secret is never shown again.</source>
        <translation>Schlüssel für Sonden, Beobachtungen, den Proxy und den eigenen Endpunkt des Dienstes. Ein Geheimnis wird nie wieder angezeigt.</translation>
    </message>
    <message>
        <source>Remove “%1”?</source>
        <translation>„%1“ entfernen?</translation>
    </message>
    <message>
        <source>Its secret is gone with it.</source>
        <translation>Das Geheimnis geht damit verloren.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>New OSCORE group</source>
        <translation>Neue OSCORE-Gruppe</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>What the devices can verify.</source>
        <translation>Was die Geräte prüfen können.</translation>
    </message>
    <message>
        <source>Optional: where clients are told to get the keys</source>
        <translation>Optional: wo Clients die Schlüssel holen sollen</translation>
    </message>
    <message>
        <source>Import an OSCORE group</source>
        <translation>OSCORE-Gruppe importieren</translation>
    </message>
    <message>
        <source>Export for the group&apos;s members</source>
        <translation>Für die Gruppenmitglieder exportieren</translation>
    </message>
    <message>
        <source>Rekey “%1”?</source>
        <translation>Schlüssel von „%1“ erneuern?</translation>
    </message>
    <message>
        <source>Its group observations start again, and no member can read them until it has the new file.</source>
        <translation>Ihre Gruppenbeobachtungen beginnen neu, und kein Mitglied kann sie ohne die neue Datei lesen.</translation>
    </message>
    <message>
        <source>Rekey</source>
        <translation>Erneuern</translation>
    </message>
    <message>
        <source>Save this view</source>
        <translation>Diese Ansicht speichern</translation>
    </message>
    <message>
        <source>Save this view…</source>
        <translation>Diese Ansicht speichern…</translation>
    </message>
    <message>
        <source>Replication</source>
        <translation>Replikation</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>No upstream</source>
        <translation>Keine Quelle</translation>
    </message>
    <message>
        <source>No Meshdeck follows it</source>
        <translation>Kein Meshdeck folgt ihm</translation>
    </message>
    <message>
        <source>A replica, which follows the changes</source>
        <translation>Ein Replikat, das den Änderungen folgt</translation>
    </message>
    <message>
        <source>This directory is off</source>
        <translation>Dieses Verzeichnis ist aus</translation>
    </message>
    <message>
        <source>This directory, %1</source>
        <translation>Dieses Verzeichnis, %1</translation>
    </message>
    <message>
        <source>Meshdeck alarm</source>
        <translation>Meshdeck-Alarm</translation>
    </message>
    <message>
        <source>Threshold alarms</source>
        <translation>Schwellwertalarme</translation>
    </message>
    <message>
        <source>Save the rule</source>
        <translation>Regel speichern</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>Diese Regel entfernen</translation>
    </message>
    <message>
        <source>A device raises an alarm when two reports in a row match a rule, and clears it when two do not.</source>
        <translation>Ein Gerät löst einen Alarm aus, wenn zwei Berichte in Folge auf eine Regel passen, und hebt ihn auf, wenn zwei nicht passen.</translation>
    </message>
    <message>
        <source>Weak signal</source>
        <translation>Schwaches Signal</translation>
    </message>
    <message>
        <source>When devices may restart with the new image. You can change it on the calendar.</source>
        <translation>Wann Geräte mit dem neuen Image neu starten dürfen. Das lässt sich im Kalender ändern.</translation>
    </message>
    <message>
        <source>At once, as soon as they hold the image</source>
        <translation>Sofort, sobald sie das Image haben</translation>
    </message>
    <message>
        <source>Write the window like Mon-Fri 01:00-04:00.</source>
        <translation>Schreiben Sie das Zeitfenster wie Mon-Fri 01:00-04:00.</translation>
    </message>
    <message>
        <source>Times are in %1. Activation is expected to begin %2.</source>
        <translation>Zeiten gelten in %1. Die Aktivierung beginnt voraussichtlich %2.</translation>
    </message>
    <message>
        <source>The image is expected to be in place %1.</source>
        <translation>Das Image ist voraussichtlich %1 verteilt.</translation>
    </message>
    <message>
        <source>From a time</source>
        <translation>Ab einer Zeit</translation>
    </message>
    <message>
        <source>First have each device keep its present image as the backup</source>
        <translation>Zuerst jedes Gerät sein jetziges Image als Backup behalten lassen</translation>
    </message>
    <message>
        <source>How the image travels. Devices keep running their present one meanwhile.</source>
        <translation>Wie das Image übertragen wird. Die Geräte laufen derweil mit ihrem jetzigen weiter.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>In bytes, up to 832.</source>
        <translation>In Bytes, bis 832.</translation>
    </message>
    <message>
        <source>Packets a second</source>
        <translation>Pakete pro Sekunde</translation>
    </message>
    <message>
        <source>Allowed hours</source>
        <translation>Erlaubte Zeiten</translation>
    </message>
    <message>
        <source>Such as 22:00-06:00 or Sat,Sun 00:00-24:00.</source>
        <translation>Etwa 22:00-06:00 oder Sat,Sun 00:00-24:00.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Of these hours, and of the activation.</source>
        <translation>Für diese Zeiten und die Aktivierung.</translation>
    </message>
    <message>
        <source>Expected loss</source>
        <translation>Erwarteter Verlust</translation>
    </message>
    <message>
        <source>Only for the prediction.</source>
        <translation>Nur für die Prognose.</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Choose the image to roll out, or drop its file here.</source>
        <translation>Wählen Sie das zu verteilende Image oder legen Sie seine Datei hier ab.</translation>
    </message>
    <message>
        <source>Add image…</source>
        <translation>Image hinzufügen…</translation>
    </message>
    <message>
        <source>The library is empty. Add an image first.</source>
        <translation>Die Bibliothek ist leer. Fügen Sie zuerst ein Image hinzu.</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Noch wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Devices that do not need the image, or cannot take it, are left out.</source>
        <translation>Geräte, die das Image nicht brauchen oder nicht annehmen können, werden ausgelassen.</translation>
    </message>
    <message numerus="yes">
        <source>The %Ln selected device(s)</source>
        <translation>
            <numerusform>Das %Ln ausgewählte Gerät</numerusform>
            <numerusform>Die %Ln ausgewählten Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>A filter</source>
        <translation>Ein Filter</translation>
    </message>
    <message>
        <source>There is no group yet.</source>
        <translation>Es gibt noch keine Gruppe.</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>Label %1</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>Eine Gruppe</translation>
    </message>
    <message>
        <source>Every device; or such as label:north firmware&lt;6.9</source>
        <translation>Jedes Gerät; oder etwa label:north firmware&lt;6.9</translation>
    </message>
    <message>
        <source>Also take in devices that match later</source>
        <translation>Auch später passende Geräte aufnehmen</translation>
    </message>
    <message>
        <source>Devices restart with the new image a wave at a time, the mesh&apos;s leaves first.</source>
        <translation>Die Geräte starten wellenweise mit dem neuen Image neu, die Blätter des Mesh zuerst.</translation>
    </message>
    <message>
        <source>Canaries</source>
        <translation>Pilotgeräte</translation>
    </message>
    <message>
        <source>They go first. If one fails, the rollout halts.</source>
        <translation>Sie gehen voran. Schlägt eines fehl, hält der Rollout an.</translation>
    </message>
    <message>
        <source>Then, up to</source>
        <translation>Dann bis</translation>
    </message>
    <message>
        <source>Percentages of the targets.</source>
        <translation>Prozent der Ziele.</translation>
    </message>
    <message>
        <source>Halt above</source>
        <translation>Anhalten über</translation>
    </message>
    <message>
        <source>Soak time</source>
        <translation>Bewährungszeit</translation>
    </message>
    <message>
        <source>Wait if down</source>
        <translation>Bei Ausfall warten</translation>
    </message>
    <message>
        <source>Then it is skipped. The waves go on meanwhile.</source>
        <translation>Danach wird es übersprungen. Die Wellen gehen derweil weiter.</translation>
    </message>
    <message>
        <source>The threshold</source>
        <translation>Der Schwellwert</translation>
    </message>
    <message>
        <source>Devices in each wave: %1</source>
        <translation>Geräte je Welle: %1</translation>
    </message>
    <message>
        <source>Wait for my approval between waves</source>
        <translation>Zwischen den Wellen auf meine Freigabe warten</translation>
    </message>
    <message>
        <source>A path, such as /sensors/temp</source>
        <translation>Ein Pfad, etwa /sensors/temp</translation>
    </message>
    <message>
        <source>Asking the device for its resources…</source>
        <translation>Das Gerät wird nach seinen Ressourcen gefragt…</translation>
    </message>
    <message numerus="yes">
        <source>The device lists %Ln resource(s), those that can be observed first.</source>
        <translation>
            <numerusform>Das Gerät nennt %Ln Ressource, die beobachtbaren zuerst.</numerusform>
            <numerusform>Das Gerät nennt %Ln Ressourcen, die beobachtbaren zuerst.</numerusform>
        </translation>
    </message>
    <message>
        <source>The device lists no resources: %1</source>
        <translation>Das Gerät nennt keine Ressourcen: %1</translation>
    </message>
    <message>
        <source>%1: “%2” is not a whole number.</source>
        <translation>%1: „%2“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>Observe a resource</source>
        <translation>Ressource beobachten</translation>
    </message>
    <message>
        <source>Observe a resource of %1</source>
        <translation>Eine Ressource von %1 beobachten</translation>
    </message>
    <message>
        <source>Observe</source>
        <translation>Beobachten</translation>
    </message>
    <message>
        <source>URI</source>
        <translation>URI</translation>
    </message>
    <message>
        <source>None; or a proxy&apos;s URI</source>
        <translation>Keiner; oder die URI eines Proxys</translation>
    </message>
    <message>
        <source>Group OSCORE</source>
        <translation>Group OSCORE</translation>
    </message>
    <message>
        <source>Then no other group is joined.</source>
        <translation>Dann wird keiner anderen Gruppe beigetreten.</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>For multicast; the one that leads to the server</source>
        <translation>Für Multicast; die zum Server führende</translation>
    </message>
    <message>
        <source>Group data</source>
        <translation>Gruppendaten</translation>
    </message>
    <message>
        <source>Optional: a file that was handed over, to listen without registering</source>
        <translation>Optional: Datei, um ohne Registrierung zuzuhören</translation>
    </message>
    <message>
        <source>Publish a value</source>
        <translation>Wert veröffentlichen</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Veröffentlichen</translation>
    </message>
    <message>
        <source>Text; for CBOR, write JSON</source>
        <translation>Text; für CBOR JSON schreiben</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Fresh for</source>
        <translation>Frisch für</translation>
    </message>
    <message>
        <source>Seconds; it is sent again in time.</source>
        <translation>Sekunden; er wird rechtzeitig erneut gesendet.</translation>
    </message>
    <message>
        <source>Multicast group</source>
        <translation>Multicast-Gruppe</translation>
    </message>
    <message>
        <source>As in the settings; or such as [ff05::fd]:5683</source>
        <translation>Wie in den Einstellungen; oder etwa [ff05::fd]:5683</translation>
    </message>
    <message>
        <source>As set</source>
        <translation>Wie eingestellt</translation>
    </message>
    <message>
        <source>Observers; 0 for always.</source>
        <translation>Beobachtern; 0 für immer.</translation>
    </message>
    <message>
        <source>Observers then need OSCORE or DTLS.</source>
        <translation>Beobachter brauchen dann OSCORE oder DTLS.</translation>
    </message>
    <message>
        <source>No device can reach it yet: give the CoAP endpoint an address in the settings.</source>
        <translation>Noch kann kein Gerät ihn erreichen: Geben Sie dem CoAP-Endpunkt in den Einstellungen eine Adresse.</translation>
    </message>
    <message>
        <source>Analyse captures</source>
        <translation>Mitschnitte analysieren</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Nearer the client</source>
        <translation>Näher zum Client</translation>
    </message>
    <message>
        <source>One pcap or pcapng file, or several from points along a path, in their order from client to server. Their clocks need not agree.</source>
        <translation>Eine pcap- oder pcapng-Datei oder mehrere von Punkten entlang eines Pfads, in der Reihenfolge vom Client zum Server. Ihre Uhren müssen nicht übereinstimmen.</translation>
    </message>
    <message>
        <source>Alarm raised</source>
        <translation>Alarm ausgelöst</translation>
    </message>
    <message>
        <source>Alarm cleared</source>
        <translation>Alarm behoben</translation>
    </message>
    <message>
        <source>The peer signals level %1</source>
        <translation>Die Gegenseite meldet Stufe %1</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number of 0 or more.</source>
        <translation>%1: „%2“ ist keine Zahl ab 0.</translation>
    </message>
    <message>
        <source>Measure a path</source>
        <translation>Pfad messen</translation>
    </message>
    <message numerus="yes">
        <source>Measure the path to %Ln device(s)</source>
        <translation>
            <numerusform>Pfad zu %Ln Gerät messen</numerusform>
            <numerusform>Pfad zu %Ln Geräten messen</numerusform>
        </translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>/c/22, the device&apos;s uptime</source>
        <translation>/c/22, die Laufzeit des Geräts</translation>
    </message>
    <message>
        <source>0: square and spin bits</source>
        <translation>0: Square- und Spin-Bit</translation>
    </message>
    <message>
        <source>1: combined bit</source>
        <translation>1: kombiniertes Bit</translation>
    </message>
    <message>
        <source>Measure end to end, with the option that is safe to forward</source>
        <translation>Ende zu Ende messen, mit der sicher weiterleitbaren Option</translation>
    </message>
    <message>
        <source>Option outside</source>
        <translation>Option außen</translation>
    </message>
    <message>
        <source>Option inside</source>
        <translation>Option innen</translation>
    </message>
    <message>
        <source>Option inside and outside</source>
        <translation>Option innen und außen</translation>
    </message>
    <message>
        <source>Loss in %; as in the settings</source>
        <translation>Verlust in %; wie eingestellt</translation>
    </message>
    <message>
        <source>Delay in ms; as in the settings</source>
        <translation>Verzögerung in ms; wie eingestellt</translation>
    </message>
    <message>
        <source>Milliseconds, at least. A request waits for the one before it.</source>
        <translation>Millisekunden, mindestens. Eine Anfrage wartet auf die vorige.</translation>
    </message>
    <message>
        <source>Alarm at</source>
        <translation>Alarm bei</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>New token</source>
        <translation>Neues Token</translation>
    </message>
    <message>
        <source>Copy the token</source>
        <translation>Token kopieren</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Remote access is off</source>
        <translation>Der Fernzugriff ist aus</translation>
    </message>
    <message>
        <source>Viewer: looks, and changes nothing</source>
        <translation>Betrachter: sieht zu, ändert nichts</translation>
    </message>
    <message>
        <source>Operator: works with devices</source>
        <translation>Operator: arbeitet mit Geräten</translation>
    </message>
    <message>
        <source>Admin: also settings, keys and tokens</source>
        <translation>Admin: auch Einstellungen, Schlüssel und Tokens</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>A console or command on another machine signs in with one. Only its digest is stored.</source>
        <translation>Eine Konsole oder ein Befehl auf einem anderen Rechner meldet sich damit an. Nur sein Hash wird gespeichert.</translation>
    </message>
    <message>
        <source>New token…</source>
        <translation>Neues Token…</translation>
    </message>
    <message>
        <source>Revoke…</source>
        <translation>Widerrufen…</translation>
    </message>
    <message>
        <source>Revoke “%1”?</source>
        <translation>„%1“ widerrufen?</translation>
    </message>
    <message>
        <source>Its connections end at once.</source>
        <translation>Seine Verbindungen enden sofort.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Widerrufen</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>Services that share a PostgreSQL database are one manager: one leads, and the others follow it and can take over. On SQLite there is only this one, and the list is empty.</source>
        <translation>Dienste, die sich eine PostgreSQL-Datenbank teilen, sind ein Manager: Einer führt, die anderen folgen ihm und können übernehmen. Auf SQLite gibt es nur diesen einen, und die Liste ist leer.</translation>
    </message>
    <message>
        <source>Drain…</source>
        <translation>Leeren…</translation>
    </message>
    <message>
        <source>Drain “%1”?</source>
        <translation>„%1“ leeren?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will register at another service.</source>
        <translation>
            <numerusform>%Ln Gerät registriert sich bei einem anderen Dienst.</numerusform>
            <numerusform>%Ln Geräte registrieren sich bei einem anderen Dienst.</numerusform>
        </translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Replace the signing key</source>
        <translation>Signaturschlüssel ersetzen</translation>
    </message>
    <message>
        <source>Make the next key</source>
        <translation>Nächsten Schlüssel erzeugen</translation>
    </message>
    <message>
        <source>The next public key.</source>
        <translation>Der nächste öffentliche Schlüssel.</translation>
    </message>
    <message>
        <source>Check the devices</source>
        <translation>Geräte prüfen</translation>
    </message>
    <message>
        <source>Show those without it</source>
        <translation>Geräte ohne ihn zeigen</translation>
    </message>
    <message>
        <source>Switch…</source>
        <translation>Wechseln…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>2. Check which devices hold it. They get the label next-key, and what it has signed.</source>
        <translation>2. Prüfen Sie, welche Geräte ihn haben. Sie erhalten das Label next-key und was er signiert hat.</translation>
    </message>
    <message>
        <source>3. Switch to it once all hold it, or discard it.</source>
        <translation>3. Wechseln Sie zu ihm, sobald alle ihn haben, oder verwerfen Sie ihn.</translation>
    </message>
    <message>
        <source>Known to hold it: %1. Not known to: %2.</source>
        <translation>Haben ihn nachweislich: %1. Nicht nachgewiesen: %2.</translation>
    </message>
    <message>
        <source>Discard the next key?</source>
        <translation>Nächsten Schlüssel verwerfen?</translation>
    </message>
    <message>
        <source>Sign everything with the next key?</source>
        <translation>Alles mit dem nächsten Schlüssel signieren?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off.</source>
        <translation>
            <numerusform>%Ln Gerät wird möglicherweise abgeschnitten.</numerusform>
            <numerusform>%Ln Geräte werden möglicherweise abgeschnitten.</numerusform>
        </translation>
    </message>
    <message>
        <source>No device is cut off.</source>
        <translation>Kein Gerät wird abgeschnitten.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Wechseln</translation>
    </message>
    <message>
        <source>These are the first %1 packets. A filter searches the whole file.</source>
        <translation>Dies sind die ersten %1 Pakete. Ein Filter durchsucht die ganze Datei.</translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>C array</source>
        <translation>C-Array</translation>
    </message>
    <message>
        <source>Form of the key</source>
        <translation>Form des Schlüssels</translation>
    </message>
    <message>
        <source>Public key</source>
        <translation>Öffentlicher Schlüssel</translation>
    </message>
    <message>
        <source>Copy the key</source>
        <translation>Schlüssel kopieren</translation>
    </message>
    <message>
        <source>BUILT IN</source>
        <translation>EINGEBAUT</translation>
    </message>
    <message>
        <source>MATCHES</source>
        <translation>GILT FÜR</translation>
    </message>
    <message>
        <source>There is no profile “%1”.</source>
        <translation>Es gibt kein Profil „%1“.</translation>
    </message>
    <message>
        <source>What each kind of device does, and so what is safe to send it</source>
        <translation>Was jede Geräteart tut, und was ihr daher sicher gesendet werden kann</translation>
    </message>
    <message>
        <source>List the profiles, in the order in which they are tried</source>
        <translation>Die Profile in der Reihenfolge auflisten, in der sie geprüft werden</translation>
    </message>
    <message>
        <source>Show a profile&apos;s values</source>
        <translation>Die Werte eines Profils zeigen</translation>
    </message>
    <message>
        <source>Add or change a profile; a new one begins as the cautious one</source>
        <translation>Ein Profil anlegen oder ändern; ein neues beginnt wie das vorsichtige</translation>
    </message>
    <message>
        <source>Remove a profile, or your changes to one that is built in</source>
        <translation>Ein Profil entfernen, oder Ihre Änderungen an einem eingebauten</translation>
    </message>
    <message>
        <source>Wait after each wave; with 0, not even the canaries soak</source>
        <translation>Wartezeit nach jeder Welle; bei 0 bewähren sich auch die Piloten nicht</translation>
    </message>
    <message>
        <source>Follow the draft, Cisco&apos;s agent or one of its ports</source>
        <translation>Dem Entwurf, Ciscos Agenten oder einer seiner Portierungen folgen</translation>
    </message>
    <message>
        <source>“%1” is not a path such as /csmp.</source>
        <translation>„%1“ ist kein Pfad wie /csmp.</translation>
    </message>
    <message>
        <source>The service&apos;s base path</source>
        <translation>Der Basispfad des Dienstes</translation>
    </message>
    <message>
        <source>The devices&apos; base path</source>
        <translation>Der Basispfad der Geräte</translation>
    </message>
    <message>
        <source>Devices that join no group hear multicast too</source>
        <translation>Auch Geräte, die keiner Gruppe beitreten, hören Multicast</translation>
    </message>
    <message>
        <source>Saved the profile %1: %2.</source>
        <translation>Profil %1 gespeichert: %2.</translation>
    </message>
    <message>
        <source>Removed the profile %1.</source>
        <translation>Profil %1 entfernt.</translation>
    </message>
    <message>
        <source>A relay in front of it is silent, so it is waited for.</source>
        <translation>Ein Relais davor schweigt, daher wird auf das Gerät gewartet.</translation>
    </message>
    <message>
        <source>It ran the new image, but kept restarting during the soak.</source>
        <translation>Es lief mit dem neuen Image, startete in der Bewährungszeit aber immer wieder neu.</translation>
    </message>
    <message>
        <source>It was told to load, and a relay in front of it was silent for the whole wait.</source>
        <translation>Es sollte laden, und ein Relais davor schwieg die ganze Wartezeit.</translation>
    </message>
    <message>
        <source>Blocks have %1 bytes, since %2 is not safe with the profiles of the targets.</source>
        <translation>Blöcke haben %1 Bytes, da %2 mit den Profilen der Ziele nicht sicher ist.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with slots too small for the image</source>
        <translation>
            <numerusform>%Ln Gerät mit zu kleinen Slots für das Image</numerusform>
            <numerusform>%Ln Geräte mit zu kleinen Slots für das Image</numerusform>
        </translation>
    </message>
    <message>
        <source>The cautious profile cannot be changed. Add a profile that names your devices.</source>
        <translation>Das vorsichtige Profil lässt sich nicht ändern. Legen Sie ein Profil an, das Ihre Geräte nennt.</translation>
    </message>
    <message>
        <source>A profile needs a hardware ID, a maker or a model by which its devices are known.</source>
        <translation>Ein Profil braucht eine Hardware-ID, einen Hersteller oder ein Modell, woran seine Geräte erkannt werden.</translation>
    </message>
    <message>
        <source>“%1” cannot be matched. Give up to 128 characters, with a * only at the end.</source>
        <translation>„%1“ lässt sich nicht abgleichen. Geben Sie bis zu 128 Zeichen an, mit einem * nur am Ende.</translation>
    </message>
    <message>
        <source>The smallest and the largest block must be in that order, from %1 to %2 bytes.</source>
        <translation>Der kleinste und der größte Block müssen in dieser Reihenfolge zwischen %1 und %2 Bytes liegen.</translation>
    </message>
    <message>
        <source>A device that completes at the last block needs a size that does not divide the file. Leave %1 bytes between the smallest and the largest block.</source>
        <translation>Ein Gerät, das beim letzten Block abschließt, braucht eine Größe, die die Datei nicht teilt. Lassen Sie %1 Bytes zwischen dem kleinsten und dem größten Block.</translation>
    </message>
    <message>
        <source>An image has at least one block.</source>
        <translation>Ein Image hat mindestens einen Block.</translation>
    </message>
    <message>
        <source>There can be at most %1 profiles.</source>
        <translation>Es kann höchstens %1 Profile geben.</translation>
    </message>
    <message>
        <source>The profile “%1” is built in, and cannot be removed.</source>
        <translation>Das Profil „%1“ ist eingebaut und lässt sich nicht entfernen.</translation>
    </message>
    <message>
        <source>A base path is like /csmp, with up to 32 letters, digits and . _ ~ - /.</source>
        <translation>Ein Basispfad ist wie /csmp, mit bis zu 32 Buchstaben, Ziffern und . _ ~ - /.</translation>
    </message>
    <message>
        <source>The draft reserves the base path /o.</source>
        <translation>Der Entwurf reserviert den Basispfad /o.</translation>
    </message>
    <message>
        <source>It must be a URL such as coap://[2001:db8::1]:61628, or off.</source>
        <translation>Es muss eine URL wie coap://[2001:db8::1]:61628 sein, oder off.</translation>
    </message>
    <message>
        <source>The database %1 holds a damaged profile. %2</source>
        <translation>Die Datenbank %1 enthält ein beschädigtes Profil. %2</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>Zurückweisung</translation>
    </message>
    <message>
        <source>Rollout</source>
        <translation>Rollout</translation>
    </message>
    <message>
        <source>%1 to %2 bytes</source>
        <translation>%1 bis %2 Bytes</translation>
    </message>
    <message>
        <source>the last one last</source>
        <translation>der letzte zuletzt</translation>
    </message>
    <message>
        <source>each is answered</source>
        <translation>jeder wird beantwortet</translation>
    </message>
    <message>
        <source>Hardware ID</source>
        <translation>Hardware-ID</translation>
    </message>
    <message>
        <source>Those of these three that are given must all match.</source>
        <translation>Was von diesen dreien angegeben ist, muss passen.</translation>
    </message>
    <message>
        <source>A * at the end stands for any rest.</source>
        <translation>Ein * am Ende steht für einen beliebigen Rest.</translation>
    </message>
    <message>
        <source>Keeps load times</source>
        <translation>Hält Ladezeiten ein</translation>
    </message>
    <message>
        <source>It restarts at the time given, and answers within a=.</source>
        <translation>Es startet zur genannten Zeit neu und antwortet binnen a=.</translation>
    </message>
    <message>
        <source>Honours GroupMatch</source>
        <translation>Beachtet GroupMatch</translation>
    </message>
    <message>
        <source>It ignores what is multicast to other groups.</source>
        <translation>Es ignoriert Multicast an andere Gruppen.</translation>
    </message>
    <message>
        <source>Answers every block</source>
        <translation>Beantwortet jeden Block</translation>
    </message>
    <message>
        <source>It posts a notice for each block that it hears.</source>
        <translation>Es meldet jeden Block, den es hört.</translation>
    </message>
    <message>
        <source>Completes at the last block</source>
        <translation>Schließt beim letzten Block ab</translation>
    </message>
    <message>
        <source>It then calls the image complete, whatever it lacks.</source>
        <translation>Es nennt das Image dann vollständig, was auch fehlt.</translation>
    </message>
    <message>
        <source>Follows redirects</source>
        <translation>Folgt Umleitungen</translation>
    </message>
    <message>
        <source>In the answer to its registration.</source>
        <translation>In der Antwort auf seine Registrierung.</translation>
    </message>
    <message>
        <source>Reports its real topology</source>
        <translation>Meldet seine echte Topologie</translation>
    </message>
    <message>
        <source>Its parent and PAN are not constants.</source>
        <translation>Elternknoten und PAN sind keine Konstanten.</translation>
    </message>
    <message>
        <source>Smallest block</source>
        <translation>Kleinster Block</translation>
    </message>
    <message>
        <source>In bytes.</source>
        <translation>In Bytes.</translation>
    </message>
    <message>
        <source>Largest block</source>
        <translation>Größter Block</translation>
    </message>
    <message>
        <source>Most blocks</source>
        <translation>Höchste Blockzahl</translation>
    </message>
    <message>
        <source>Of one image.</source>
        <translation>Eines Images.</translation>
    </message>
    <message>
        <source>Slot size</source>
        <translation>Slotgröße</translation>
    </message>
    <message>
        <source>In bytes; 0 if it is not known.</source>
        <translation>In Bytes; 0, wenn unbekannt.</translation>
    </message>
    <message>
        <source>Mesh interface</source>
        <translation>Mesh-Schnittstelle</translation>
    </message>
    <message>
        <source>Its ifIndex; 0 for the one that it names itself.</source>
        <translation>Ihr ifIndex; 0 für die, die es selbst nennt.</translation>
    </message>
    <message>
        <source>Vendor TLV layout</source>
        <translation>Aufbau der Hersteller-TLVs</translation>
    </message>
    <message>
        <source>In what it is sent: agent or draft.</source>
        <translation>In dem, was ihm gesendet wird: agent oder draft.</translation>
    </message>
    <message>
        <source>A profile has no “%1”. It has %2.</source>
        <translation>Ein Profil hat kein „%1“. Es hat %2.</translation>
    </message>
    <message>
        <source>“%1” is neither agent nor draft.</source>
        <translation>„%1“ ist weder agent noch draft.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>By unicast, seconds ahead</source>
        <translation>Per Unicast, Sekunden vorher</translation>
    </message>
    <message>
        <source>Up to an hour ahead, also by multicast</source>
        <translation>Bis zu einer Stunde vorher, auch per Multicast</translation>
    </message>
    <message>
        <source>By unicast, up to an hour ahead</source>
        <translation>Per Unicast, bis zu einer Stunde vorher</translation>
    </message>
    <message>
        <source>Every other device</source>
        <translation>Jedes andere Gerät</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Ladebefehle</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Topology</source>
        <translation>Topologie</translation>
    </message>
    <message>
        <source>Constants, not measurements</source>
        <translation>Konstanten, keine Messwerte</translation>
    </message>
    <message>
        <source>%1 · Loads: %2</source>
        <translation>%1 · Ladebefehle: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 has soaked, and waits to hear from %Ln device(s).</source>
        <translation>
            <numerusform>Die Bewährungszeit für %1 ist um; %Ln Gerät muss sich noch melden.</numerusform>
            <numerusform>Die Bewährungszeit für %1 ist um; %Ln Geräte müssen sich noch melden.</numerusform>
        </translation>
    </message>
    <message>
        <source>No device is armed.</source>
        <translation>Kein Gerät hat einen offenen Ladebefehl.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) still armed may restart.</source>
        <translation>
            <numerusform>%Ln Gerät hat noch einen Ladebefehl und kann neu starten.</numerusform>
            <numerusform>%Ln Geräte haben noch einen Ladebefehl und können neu starten.</numerusform>
        </translation>
    </message>
    <message>
        <source>No service is running to tell the armed devices. Start one now, or they will restart as planned.</source>
        <translation>Es läuft kein Dienst, der die Ladebefehle widerrufen kann. Starten Sie jetzt einen, sonst starten die Geräte wie geplant neu.</translation>
    </message>
    <message>
        <source>This is in force, but it is not stored yet. Keep the service running until it is. %1</source>
        <translation>Dies gilt, ist aber noch nicht gespeichert. Lassen Sie den Dienst bis dahin laufen. %1</translation>
    </message>
    <message>
        <source>Canaries soak for at least a report interval</source>
        <translation>Piloten bewähren sich mindestens ein Berichtsintervall</translation>
    </message>
    <message>
        <source>Too small</source>
        <translation>Zu klein</translation>
    </message>
    <message>
        <source>Left out: the image does not fit the slots of their profile</source>
        <translation>Ausgelassen: Das Image passt nicht in die Slots ihres Profils</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>About %1 from devices</source>
        <translation>Etwa %1 von Geräten</translation>
    </message>
    <message>
        <source>Soaks</source>
        <translation>Bewährung</translation>
    </message>
    <message>
        <source>About %1 in all; each lasts until its devices have reported after it</source>
        <translation>Insgesamt etwa %1; jede dauert, bis ihre Geräte danach berichtet haben</translation>
    </message>
    <message>
        <source>Rollout %1, %2, has halted. %3</source>
        <translation>Rollout %1, %2, hat angehalten. %3</translation>
    </message>
    <message>
        <source>Rollout %1, %2, waits for approval of its next wave.</source>
        <translation>Rollout %1, %2, wartet auf die Freigabe der nächsten Welle.</translation>
    </message>
    <message>
        <source>%1 rejected an answer because it was a CoAP error.</source>
        <translation>%1 hat eine Antwort zurückgewiesen, weil sie ein CoAP-Fehler war.</translation>
    </message>
    <message>
        <source>%1 rejected an answer because of its signature or its dates. Check the device&apos;s public key and its clock.</source>
        <translation>%1 hat eine Antwort wegen ihrer Signatur oder Gültigkeit zurückgewiesen. Prüfen Sie den öffentlichen Schlüssel und die Uhr des Geräts.</translation>
    </message>
    <message>
        <source>%1 rejected these TLVs: %2.</source>
        <translation>%1 hat diese TLVs zurückgewiesen: %2.</translation>
    </message>
    <message>
        <source>%1 rejected an answer with the code %2.</source>
        <translation>%1 hat eine Antwort mit dem Code %2 zurückgewiesen.</translation>
    </message>
    <message>
        <source>Device profile</source>
        <translation>Geräteprofil</translation>
    </message>
    <message>
        <source>Device profiles</source>
        <translation>Geräteprofile</translation>
    </message>
    <message>
        <source>A profile says what a kind of device does, and so what is safe to send it. A device has the first one that matches it.</source>
        <translation>Ein Profil sagt, was eine Geräteart tut, und was ihr daher sicher gesendet werden kann. Ein Gerät hat das erste, das passt.</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (eingebaut)</translation>
    </message>
    <message>
        <source>Remove the profile %1?</source>
        <translation>Das Profil %1 entfernen?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will have the next profile that matches.</source>
        <translation>
            <numerusform>%Ln Gerät erhält das nächste passende Profil.</numerusform>
            <numerusform>%Ln Geräte erhalten das nächste passende Profil.</numerusform>
        </translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>New profile…</source>
        <translation>Neues Profil…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Of failures, in the waves so far. No more are at risk at once.</source>
        <translation>An Fehlschlägen in den bisherigen Wellen. Mehr werden nicht zugleich riskiert.</translation>
    </message>
    <message>
        <source>After each wave, and then until its devices have reported. With 0, not even the canaries soak.</source>
        <translation>Nach jeder Welle, und dann bis ihre Geräte berichtet haben. Bei 0 bewähren sich auch die Piloten nicht.</translation>
    </message>
    <message>
        <source>Only the canaries</source>
        <translation>Nur die Piloten</translation>
    </message>
    <message>
        <source>In any letter case.</source>
        <translation>Groß- oder Kleinschreibung ist egal.</translation>
    </message>
    <message>
        <source>Meshdeck %1 has started on the database %2.</source>
        <translation>Meshdeck %1 wurde mit der Datenbank %2 gestartet.</translation>
    </message>
    <message>
        <source>Meshdeck is stopping.</source>
        <translation>Meshdeck wird beendet.</translation>
    </message>
    <message>
        <source>A sign-in from %1 was refused. %2 Refused so far: %3.</source>
        <translation>Eine Anmeldung von %1 wurde abgelehnt. %2 Bisher abgelehnt: %3.</translation>
    </message>
    <message>
        <source>Rollout %1 is paused.</source>
        <translation>Rollout %1 ist pausiert.</translation>
    </message>
    <message>
        <source>Rollout %1 has halted. %2</source>
        <translation>Rollout %1 wurde angehalten. %2</translation>
    </message>
    <message>
        <source>Rollout %1 is being aborted.</source>
        <translation>Rollout %1 wird abgebrochen.</translation>
    </message>
    <message>
        <source>Rollout %1 is aborted.</source>
        <translation>Rollout %1 ist abgebrochen.</translation>
    </message>
    <message>
        <source>Rollout %1 is running, at wave %2.</source>
        <translation>Rollout %1 läuft, in Welle %2.</translation>
    </message>
    <message>
        <source>Devices: %1. Succeeded: %2. Failed: %3.</source>
        <translation>Geräte: %1. Erfolgreich: %2. Fehlgeschlagen: %3.</translation>
    </message>
    <message>
        <source>This service is a follower now.</source>
        <translation>Dieser Dienst ist jetzt ein Follower.</translation>
    </message>
    <message>
        <source>Changes are stored again.</source>
        <translation>Änderungen werden wieder gespeichert.</translation>
    </message>
    <message>
        <source>OUT OF SYNC</source>
        <translation>NICHT SYNCHRON</translation>
    </message>
    <message>
        <source>List the groups, and how many of their devices are out of sync</source>
        <translation>Die Gruppen auflisten, mit der Zahl nicht synchroner Geräte</translation>
    </message>
    <message>
        <source>List the devices pending approval</source>
        <translation>Die Geräte auflisten, die auf Zulassung warten</translation>
    </message>
    <message>
        <source>Admit devices that are pending approval</source>
        <translation>Geräte zulassen, die darauf warten</translation>
    </message>
    <message>
        <source>Push their groups&apos; configuration to devices now</source>
        <translation>Die Konfiguration ihrer Gruppen jetzt an Geräte senden</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Zertifikatsfingerabdruck</translation>
    </message>
    <message>
        <source>Pending approval</source>
        <translation>Warten auf Zulassung</translation>
    </message>
    <message>
        <source>A fingerprint is the SHA-256 of the service&apos;s certificate, in 64 hex digits.</source>
        <translation>Ein Fingerabdruck ist der SHA-256 des Dienstzertifikats, in 64 Hexziffern.</translation>
    </message>
    <message>
        <source>%1 is not pending approval. Add it to the inventory instead.</source>
        <translation>%1 wartet nicht auf Zulassung. Fügen Sie es stattdessen dem Inventar hinzu.</translation>
    </message>
    <message>
        <source>In sync.</source>
        <translation>Synchron.</translation>
    </message>
    <message>
        <source>Follower</source>
        <translation>Follower</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Push configuration</source>
        <translation>Konfiguration senden</translation>
    </message>
    <message>
        <source>Uplink, to here</source>
        <translation>Uplink, bis hier</translation>
    </message>
    <message>
        <source>Uplink to proxy</source>
        <translation>Uplink zum Proxy</translation>
    </message>
    <message>
        <source>Uplink</source>
        <translation>Uplink</translation>
    </message>
    <message>
        <source>Downlink, to here</source>
        <translation>Downlink, bis hier</translation>
    </message>
    <message>
        <source>Downlink from proxy</source>
        <translation>Downlink vom Proxy</translation>
    </message>
    <message>
        <source>Downlink</source>
        <translation>Downlink</translation>
    </message>
    <message numerus="yes">
        <source>Waiting for %Ln unreachable device(s), for up to %1.</source>
        <translation>
            <numerusform>Warten auf %Ln unerreichbares Gerät, bis zu %1.</numerusform>
            <numerusform>Warten auf %Ln unerreichbare Geräte, bis zu %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>Zeitlimits</translation>
    </message>
    <message>
        <source>Reboot timeout</source>
        <translation>Zeitlimit für Neustart</translation>
    </message>
    <message>
        <source>Multicast threshold</source>
        <translation>Multicast-Schwelle</translation>
    </message>
    <message>
        <source>%1 dBm forward, %2 reverse</source>
        <translation>%1 dBm hin, %2 zurück</translation>
    </message>
    <message>
        <source>A device that is not back by then has failed.</source>
        <translation>Ist ein Gerät bis dahin nicht zurück, gilt es als fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The service was busy until after the request&apos;s deadline, and has not carried it out.</source>
        <translation>Der Dienst war bis nach Ablauf der Frist ausgelastet und hat die Anfrage nicht ausgeführt.</translation>
    </message>
    <message>
        <source>%1 (by default %2)</source>
        <translation>%1 (Standard: %2)</translation>
    </message>
    <message>
        <source>Explain each setting, with its range and default</source>
        <translation>Jede Einstellung mit Wertebereich und Standardwert erklären</translation>
    </message>
    <message>
        <source>Other machines</source>
        <translation>Andere Rechner</translation>
    </message>
    <message>
        <source>Spread devices</source>
        <translation>Geräte verteilen</translation>
    </message>
    <message>
        <source>Redirects devices, to give the services on one database equal shares.</source>
        <translation>Leitet Geräte um, damit die Dienste einer Datenbank gleiche Anteile haben.</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Alarm webhook</source>
        <translation>Alarm-Webhook</translation>
    </message>
    <message>
        <source>Each alarm is posted to this URL as JSON; or off.</source>
        <translation>Jeder Alarm geht als JSON an diese URL; oder off.</translation>
    </message>
    <message>
        <source>For consoles with a token, such as [::]:61629; or off.</source>
        <translation>Für Konsolen mit Token, etwa [::]:61629; oder off.</translation>
    </message>
    <message>
        <source>Plain HTTP without a token, such as 127.0.0.1:9628; or off.</source>
        <translation>Reines HTTP ohne Token, etwa 127.0.0.1:9628; oder off.</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>CSMP</source>
        <translation>CSMP</translation>
    </message>
    <message>
        <source>Where devices register and report. [::]:61628 is every IPv6 and IPv4 address.</source>
        <translation>Wo sich Geräte registrieren und berichten. [::]:61628 steht für jede IPv6- und IPv4-Adresse.</translation>
    </message>
    <message>
        <source>Standard CoAP</source>
        <translation>Standard-CoAP</translation>
    </message>
    <message>
        <source>For the directory, published values and the proxy, such as [::]:5683; or off.</source>
        <translation>Für das Verzeichnis, veröffentlichte Werte und den Proxy, etwa [::]:5683; oder off.</translation>
    </message>
    <message>
        <source>CoAP with DTLS</source>
        <translation>CoAP mit DTLS</translation>
    </message>
    <message>
        <source>Such as [::]:5684, for accepted pre-shared keys; or off.</source>
        <translation>Etwa [::]:5684, für angenommene Pre-shared Keys; oder off.</translation>
    </message>
    <message>
        <source>SCHC</source>
        <translation>SCHC</translation>
    </message>
    <message>
        <source>Such as [::]:23628, for devices that compress; or off.</source>
        <translation>Etwa [::]:23628, für komprimierende Geräte; oder off.</translation>
    </message>
    <message>
        <source>Resource directory</source>
        <translation>Ressourcenverzeichnis</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>Replizieren</translation>
    </message>
    <message>
        <source>The base URIs of up to 16 directories to copy, with spaces between them; or off.</source>
        <translation>Die Basis-URIs von bis zu 16 zu kopierenden Verzeichnissen, durch Leerzeichen getrennt; oder off.</translation>
    </message>
    <message>
        <source>Cache only</source>
        <translation>Nur zwischenspeichern</translation>
    </message>
    <message>
        <source>Directories whose lookups are forwarded and cached, without a copy; or off.</source>
        <translation>Verzeichnisse, deren Abfragen ohne Kopie weitergeleitet und zwischengespeichert werden; oder off.</translation>
    </message>
    <message>
        <source>Registrations here, and from each upstream.</source>
        <translation>Registrierungen hier und von jeder Quelle.</translation>
    </message>
    <message>
        <source>Tell lifetimes</source>
        <translation>Lebensdauer nennen</translation>
    </message>
    <message>
        <source>Whether endpoint lookups have lt and lt-age.</source>
        <translation>Ob Endpunktabfragen lt und lt-age enthalten.</translation>
    </message>
    <message>
        <source>Only if asked</source>
        <translation>Nur auf Anfrage</translation>
    </message>
    <message>
        <source>Register at</source>
        <translation>Registrieren bei</translation>
    </message>
    <message>
        <source>here; or the URI that devices are sent to.</source>
        <translation>here; oder die URI, zu der Geräte geschickt werden.</translation>
    </message>
    <message>
        <source>Devices and admission</source>
        <translation>Geräte und Zulassung</translation>
    </message>
    <message>
        <source>Admit</source>
        <translation>Zulassen</translation>
    </message>
    <message>
        <source>Which devices may register. Refused ones wait on the overview.</source>
        <translation>Welche Geräte sich registrieren dürfen. Abgewiesene warten in der Übersicht.</translation>
    </message>
    <message>
        <source>Only devices in the inventory</source>
        <translation>Nur Geräte im Inventar</translation>
    </message>
    <message>
        <source>Any device (for a lab)</source>
        <translation>Jedes Gerät (fürs Labor)</translation>
    </message>
    <message>
        <source>Device port</source>
        <translation>Geräteport</translation>
    </message>
    <message>
        <source>Where devices take requests: a port, source for the one they send from, or auto.</source>
        <translation>Wo Geräte Anfragen annehmen: ein Port, source für ihren Absenderport, oder auto.</translation>
    </message>
    <message>
        <source>Base path</source>
        <translation>Basispfad</translation>
    </message>
    <message>
        <source>In front of the service&apos;s /r and /c, such as /csmp. A lone / is none.</source>
        <translation>Vor /r und /c des Dienstes, etwa /csmp. Ein einzelner / ist keiner.</translation>
    </message>
    <message>
        <source>Device base path</source>
        <translation>Basispfad der Geräte</translation>
    </message>
    <message>
        <source>In front of the devices&apos; /c. A lone / is none.</source>
        <translation>Vor /c der Geräte. Ein einzelner / ist keiner.</translation>
    </message>
    <message>
        <source>Redirect to</source>
        <translation>Umleiten zu</translation>
    </message>
    <message>
        <source>Another manager&apos;s URL, for devices whose profile follows redirects; or off.</source>
        <translation>Die URL eines anderen Managers, für Geräte, deren Profil Umleitungen folgt; oder off.</translation>
    </message>
    <message>
        <source>Where each PAN hears multicast, such as 101=ff03::fc%eth0. A * stands for every other PAN.</source>
        <translation>Wo jedes PAN Multicast empfängt, etwa 101=ff03::fc%eth0. Ein * steht für jedes andere PAN.</translation>
    </message>
    <message>
        <source>Answer timeout</source>
        <translation>Antwortfrist</translation>
    </message>
    <message>
        <source>For each of a request&apos;s three attempts. A device that has been slower gets more.</source>
        <translation>Für jeden der drei Versuche einer Anfrage. Ein Gerät, das langsamer war, bekommt mehr.</translation>
    </message>
    <message>
        <source>Clock tolerance</source>
        <translation>Uhrentoleranz</translation>
    </message>
    <message>
        <source>How far off a device&apos;s clock may be. A signature holds, and could be replayed, for that long.</source>
        <translation>Wie stark die Uhr eines Geräts abweichen darf. So lange gilt eine Signatur und könnte erneut eingespielt werden.</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>Report every</source>
        <translation>Bericht alle</translation>
    </message>
    <message>
        <source>A device is Down after three missed reports.</source>
        <translation>Nach drei fehlenden Berichten gilt ein Gerät als ausgefallen.</translation>
    </message>
    <message>
        <source>Report TLVs</source>
        <translation>Bericht-TLVs</translation>
    </message>
    <message>
        <source>Up to 15, by name or number.</source>
        <translation>Bis zu 15, mit Name oder Nummer.</translation>
    </message>
    <message>
        <source>A second, smaller report; or off.</source>
        <translation>Ein zweiter, kleinerer Bericht; oder off.</translation>
    </message>
    <message>
        <source>Heartbeat TLVs</source>
        <translation>Heartbeat-TLVs</translation>
    </message>
    <message>
        <source>Group observations</source>
        <translation>Gruppenbeobachtungen</translation>
    </message>
    <message>
        <source>For published values, such as [ff05::fd%eth0]:5683; or off.</source>
        <translation>Für veröffentlichte Werte, etwa [ff05::fd%eth0]:5683; oder off.</translation>
    </message>
    <message>
        <source>So many observers of one value; 0 for always.</source>
        <translation>So vielen Beobachtern eines Werts; 0 für immer.</translation>
    </message>
    <message>
        <source>The least time between two notifications of a value.</source>
        <translation>Der Mindestabstand zweier Benachrichtigungen eines Werts.</translation>
    </message>
    <message>
        <source>Count sample size</source>
        <translation>Stichprobe der Zählung</translation>
    </message>
    <message>
        <source>Confirmations asked for in a count, the draft&apos;s M. More are more exact.</source>
        <translation>Bestätigungen, die eine Zählung anfordert, M im Entwurf. Mehr sind genauer.</translation>
    </message>
    <message>
        <source>Count timeout</source>
        <translation>Zählfrist</translation>
    </message>
    <message>
        <source>How long a count waits for confirmations: the devices&apos; leisure plus a round trip.</source>
        <translation>Wie lange eine Zählung auf Bestätigungen wartet: die Leisure der Geräte plus eine Umlaufzeit.</translation>
    </message>
    <message>
        <source>Count smoothing</source>
        <translation>Glättung der Zählung</translation>
    </message>
    <message>
        <source>A count moves the estimate by one part in so many: the draft&apos;s dampener.</source>
        <translation>Eine Zählung verschiebt die Schätzung um einen von so vielen Teilen: der Dampener des Entwurfs.</translation>
    </message>
    <message>
        <source>Confirmation delay</source>
        <translation>Wartezeit vor Bestätigung</translation>
    </message>
    <message>
        <source>As a client, the longest wait before confirming: the draft&apos;s leisure.</source>
        <translation>Als Client die längste Wartezeit vor dem Bestätigen: die Leisure des Entwurfs.</translation>
    </message>
    <message>
        <source>How informative responses are written. Both forms are read.</source>
        <translation>Wie informative Antworten geschrieben werden. Gelesen werden beide Formen.</translation>
    </message>
    <message>
        <source>Content format</source>
        <translation>Inhaltsformat</translation>
    </message>
    <message>
        <source>Of the informative response.</source>
        <translation>Der informativen Antwort.</translation>
    </message>
    <message>
        <source>Divider option</source>
        <translation>Divider-Option</translation>
    </message>
    <message>
        <source>The number of Feedback-Divider.</source>
        <translation>Die Nummer von Feedback-Divider.</translation>
    </message>
    <message>
        <source>Listen option</source>
        <translation>Listen-Option</translation>
    </message>
    <message>
        <source>The number of Listen-To-Multicast-Responses.</source>
        <translation>Die Nummer von Listen-To-Multicast-Responses.</translation>
    </message>
    <message>
        <source>Loss and delay</source>
        <translation>Verlust und Verzögerung</translation>
    </message>
    <message>
        <source>Alarm at loss</source>
        <translation>Alarm bei Verlust</translation>
    </message>
    <message>
        <source>In percent; or off.</source>
        <translation>In Prozent; oder off.</translation>
    </message>
    <message>
        <source>Alarm at delay</source>
        <translation>Alarm bei Verzögerung</translation>
    </message>
    <message>
        <source>The median round trip, in milliseconds; or off.</source>
        <translation>Der Median der Umlaufzeit in Millisekunden; oder off.</translation>
    </message>
    <message>
        <source>Loss levels</source>
        <translation>Verluststufen</translation>
    </message>
    <message>
        <source>Up to three for the event bits, in percent. The first is “degraded”.</source>
        <translation>Bis zu drei für die Ereignisbits, in Prozent. Die erste heißt „mäßig“.</translation>
    </message>
    <message>
        <source>Delay levels</source>
        <translation>Verzögerungsstufen</translation>
    </message>
    <message>
        <source>Up to three for the event bits, in milliseconds.</source>
        <translation>Bis zu drei für die Ereignisbits, in Millisekunden.</translation>
    </message>
    <message>
        <source>Block length</source>
        <translation>Blocklänge</translation>
    </message>
    <message>
        <source>Packets. Both ends of a flow must agree.</source>
        <translation>Pakete. Beide Enden eines Flusses müssen übereinstimmen.</translation>
    </message>
    <message>
        <source>Option number</source>
        <translation>Optionsnummer</translation>
    </message>
    <message>
        <source>The draft leaves it open.</source>
        <translation>Der Entwurf lässt sie offen.</translation>
    </message>
    <message>
        <source>Safe to forward</source>
        <translation>Sicher weiterleitbar</translation>
    </message>
    <message>
        <source>The number of the variant that passes any proxy.</source>
        <translation>Die Nummer der Variante, die jeden Proxy passiert.</translation>
    </message>
    <message>
        <source>Proxy to</source>
        <translation>Proxy zu</translation>
    </message>
    <message>
        <source>The only networks that it forwards to, such as 2001:db8::/32.</source>
        <translation>Die einzigen Netze, in die er weiterleitet, etwa 2001:db8::/32.</translation>
    </message>
    <message>
        <source>Next proxy</source>
        <translation>Nächster Proxy</translation>
    </message>
    <message>
        <source>An address and port to send everything through; or off.</source>
        <translation>Adresse und Port, über die alles gesendet wird; oder off.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>“%1” is neither %2 nor %3.</source>
        <translation>„%1“ ist weder %2 noch %3.</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>%1 is empty, so this backup holds no fleet.</source>
        <translation>%1 ist leer, diese Sicherung enthält also keine Flotte.</translation>
    </message>
    <message>
        <source>The database of %1 is missing or empty, though it has had one. Nothing has been changed. Put it back, or use `database restore --replace`. To begin with no devices and the same key, delete has-database and meshdeck.db* in that folder.</source>
        <translation>Die Datenbank von %1 fehlt oder ist leer, obwohl es dort eine gab. Nichts wurde geändert. Legen Sie sie zurück, oder verwenden Sie `database restore --replace`. Um ohne Geräte und mit demselben Schlüssel zu beginnen, löschen Sie has-database und meshdeck.db* in diesem Ordner.</translation>
    </message>
    <message>
        <source>A copy or a temporary file cannot be written: %1.</source>
        <translation>Eine Kopie oder eine temporäre Datei kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>Rollout %1, %2, was running and is now paused. Resume or abort it.</source>
        <translation>Rollout %1, %2, lief und ist jetzt pausiert. Setzen Sie ihn fort oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>These tokens are valid, also if they have been revoked since the backup: %1.</source>
        <translation>Diese Token sind gültig, auch wenn sie seit der Sicherung widerrufen wurden: %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Restored the backup of %1. Paused rollouts: %2. Valid tokens: %3.</source>
        <translation>Sicherung vom %1 wiederhergestellt. Pausierte Rollouts: %2. Gültige Token: %3.</translation>
    </message>
    <message>
        <source>This token has %1 connections already.</source>
        <translation>Dieses Token hat bereits %1 Verbindungen.</translation>
    </message>
    <message>
        <source>The request cannot be passed to the leading service at the moment.</source>
        <translation>Die Anfrage kann im Moment nicht an den führenden Dienst weitergegeben werden.</translation>
    </message>
    <message>
        <source>Rollout %1 enrols devices by this group. Close its enrolment first.</source>
        <translation>Rollout %1 nimmt Geräte anhand dieser Gruppe auf. Schließen Sie zuerst seine Aufnahme.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln device(s): %1.</source>
        <translation>
            <numerusform>%Ln Gerät exportiert: %1.</numerusform>
            <numerusform>%Ln Geräte exportiert: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The request has no selection. For every device, give one with an empty filter.</source>
        <translation>Die Anfrage hat keine Auswahl. Geben Sie für alle Geräte eine mit leerem Filter an.</translation>
    </message>
    <message>
        <source>Watched all traffic.</source>
        <translation>Den gesamten Verkehr beobachtet.</translation>
    </message>
    <message>
        <source>Watched the traffic of %1.</source>
        <translation>Den Verkehr von %1 beobachtet.</translation>
    </message>
    <message>
        <source>%1 Further records of this kind are left out for up to ten minutes.</source>
        <translation>%1 Weitere Einträge dieser Art werden bis zu zehn Minuten lang ausgelassen.</translation>
    </message>
    <message>
        <source>Signed in from %1.</source>
        <translation>Von %1 angemeldet.</translation>
    </message>
    <message>
        <source>A sign-in from %1 was refused. %2</source>
        <translation>Eine Anmeldung von %1 wurde abgelehnt. %2</translation>
    </message>
    <message>
        <source>Refused: %1. %2</source>
        <translation>Abgelehnt: %1. %2</translation>
    </message>
    <message>
        <source>It had lost its lease on the database.</source>
        <translation>Er hatte seine Lease in der Datenbank verloren.</translation>
    </message>
    <message>
        <source>%1 alarms of the kind “%2” are open. Further devices raise none until some have cleared.</source>
        <translation>%1 Alarme der Art „%2“ sind offen. Weitere Geräte lösen keinen aus, bis einige beendet sind.</translation>
    </message>
    <message>
        <source>Two devices seem to have the EID of %1: reports come from %2 and %3 by turns.</source>
        <translation>Zwei Geräte scheinen die EID von %1 zu haben: Berichte kommen abwechselnd von %2 und %3.</translation>
    </message>
    <message>
        <source>%1 claims to report every %2 seconds. It is still judged by the interval that it had before.</source>
        <translation>%1 gibt an, alle %2 Sekunden zu berichten. Es wird weiter nach seinem bisherigen Intervall beurteilt.</translation>
    </message>
    <message>
        <source>%1 has reported %2 as %3. That is impossible, and is left out.</source>
        <translation>%1 hat für %2 den Wert %3 gemeldet. Das ist unmöglich und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The reported parents form a routing loop: %1.</source>
        <translation>Die gemeldeten Elternknoten bilden eine Routing-Schleife: %1.</translation>
    </message>
    <message>
        <source>The service %1 has taken the lead from %2, which last led at %3.</source>
        <translation>Der Dienst %1 hat die Führung von %2 übernommen, der zuletzt am %3 führte.</translation>
    </message>
    <message>
        <source>The service has had to load the fleet again, and has dropped what it had not acknowledged. %1</source>
        <translation>Der Dienst musste die Flotte neu laden und hat verworfen, was er nicht bestätigt hatte. %1</translation>
    </message>
    <message>
        <source>The service has started after a crash or a power cut. It last ran at %1.</source>
        <translation>Der Dienst ist nach einem Absturz oder Stromausfall gestartet. Er lief zuletzt am %1.</translation>
    </message>
    <message>
        <source>The service has started. It had been stopped since %1.</source>
        <translation>Der Dienst ist gestartet. Er war seit %1 angehalten.</translation>
    </message>
    <message>
        <source>The database has lost changes that it had acknowledged, as after a failover. Running rollouts have been paused. Check the last changes, above all to tokens and credentials.</source>
        <translation>Die Datenbank hat bestätigte Änderungen verloren, etwa durch ein Failover. Laufende Rollouts wurden pausiert. Prüfen Sie die letzten Änderungen, vor allem an Tokens und Zugangsdaten.</translation>
    </message>
    <message>
        <source>The database has failed over to another server. No change is known to be lost.</source>
        <translation>Die Datenbank ist auf einen anderen Server gewechselt. Es ist kein Verlust einer Änderung bekannt.</translation>
    </message>
    <message>
        <source>The service has stopped. Devices are not watched until it starts again.</source>
        <translation>Der Dienst wurde angehalten. Bis er wieder startet, werden keine Geräte überwacht.</translation>
    </message>
    <message>
        <source>The service %1 has lost the lead. Devices are not watched until one takes it.</source>
        <translation>Der Dienst %1 hat die Führung verloren. Bis einer sie übernimmt, werden keine Geräte überwacht.</translation>
    </message>
    <message>
        <source>The service %1 has stopped. Devices are not watched until one takes the lead.</source>
        <translation>Der Dienst %1 wurde angehalten. Bis einer die Führung übernimmt, werden keine Geräte überwacht.</translation>
    </message>
    <message>
        <source>The service is overloaded, and keeps dropping datagrams. Outages are noticed later.</source>
        <translation>Der Dienst ist überlastet und verwirft laufend Datagramme. Ausfälle werden später bemerkt.</translation>
    </message>
    <message>
        <source>The service could not keep up, and has dropped %1 datagrams.</source>
        <translation>Der Dienst kam nicht nach und hat %1 Datagramme verworfen.</translation>
    </message>
    <message>
        <source>The service %1 is not running. Start it, or take it off the list with `services forget`.</source>
        <translation>Der Dienst %1 läuft nicht. Starten Sie ihn, oder nehmen Sie ihn mit `services forget` von der Liste.</translation>
    </message>
    <message>
        <source>Nothing can be stored. %1</source>
        <translation>Es kann nichts gespeichert werden. %1</translation>
    </message>
    <message>
        <source>No device can be heard. %1</source>
        <translation>Kein Gerät kann empfangen werden. %1</translation>
    </message>
    <message>
        <source>Some history or events have not been stored. %1</source>
        <translation>Ein Teil des Verlaufs oder der Ereignisse wurde nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>The alarm rule %1 cannot be applied. %2</source>
        <translation>Die Alarmregel %1 kann nicht angewendet werden. %2</translation>
    </message>
    <message>
        <source>%1: %2 devices match %3.</source>
        <translation>%1: %2 Geräte passen auf %3.</translation>
    </message>
    <message>
        <source>Another service has taken the lead, or the database has failed over.</source>
        <translation>Ein anderer Dienst hat die Führung übernommen, oder die Datenbank hat den Server gewechselt.</translation>
    </message>
    <message>
        <source>The database %1 has refused a change: %2.</source>
        <translation>Die Datenbank %1 hat eine Änderung abgelehnt: %2.</translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation>der Server antwortet nicht</translation>
    </message>
    <message>
        <source>%1 is behind a pooler in transaction mode, which Meshdeck cannot use. Set pool_mode = session, or connect to the server itself.</source>
        <translation>%1 liegt hinter einem Pooler im Transaktionsmodus, den Meshdeck nicht nutzen kann. Setzen Sie pool_mode = session, oder verbinden Sie sich mit dem Server selbst.</translation>
    </message>
    <message>
        <source>Anomaly</source>
        <translation>Anomalie</translation>
    </message>
    <message>
        <source>Job %1 goes on: %2.</source>
        <translation>Auftrag %1 läuft weiter: %2.</translation>
    </message>
    <message>
        <source>Requests a second into each PAN (as many as it takes well)</source>
        <translation>Anfragen pro Sekunde in jedes PAN (so viele, wie es gut verträgt)</translation>
    </message>
    <message>
        <source>How long to wait for devices that are Down or asleep, such as 2d</source>
        <translation>Wie lange auf ausgefallene oder schlafende Geräte gewartet wird, etwa 2d</translation>
    </message>
    <message>
        <source>Commands to devices: those that wait, and those that are done</source>
        <translation>Befehle an Geräte: wartende und erledigte</translation>
    </message>
    <message>
        <source>Cancel what one has not yet sent</source>
        <translation>Abbrechen, was ein Auftrag noch nicht gesendet hat</translation>
    </message>
    <message>
        <source>Packets a second into each PAN (as many as it takes well)</source>
        <translation>Pakete pro Sekunde in jedes PAN (so viele, wie es gut verträgt)</translation>
    </message>
    <message>
        <source>The topology is unknown: all devices report the same parent, hops and signal.</source>
        <translation>Die Topologie ist unbekannt: Alle Geräte melden denselben Elternknoten, dieselben Hops und dasselbe Signal.</translation>
    </message>
    <message>
        <source>The PANs: their health, airtime and settings</source>
        <translation>Die PANs: Zustand, Sendezeit und Einstellungen</translation>
    </message>
    <message>
        <source>Set a PAN&apos;s name, radio, budget or multicast; an empty value unsets</source>
        <translation>name, radio, budget oder multicast eines PAN setzen; ein leerer Wert setzt zurück</translation>
    </message>
    <message>
        <source>Rank a PAN&apos;s relays by the devices behind them</source>
        <translation>Die Relais eines PAN nach den Geräten dahinter ordnen</translation>
    </message>
    <message>
        <source>An ideal radio, or a shared one of 50 or 150 kbit/s</source>
        <translation>Ein idealer Funkkanal oder ein geteilter mit 50 oder 150 kbit/s</translation>
    </message>
    <message>
        <source>The share of the leaves that listen once a minute</source>
        <translation>Der Anteil der Blattknoten, die einmal pro Minute empfangen</translation>
    </message>
    <message>
        <source>The share of the leaves that take another parent in an hour</source>
        <translation>Der Anteil der Blattknoten, die pro Stunde den Elternknoten wechseln</translation>
    </message>
    <message>
        <source>The seconds that joining takes, for each hop</source>
        <translation>Die Sekunden, die der Beitritt je Hop dauert</translation>
    </message>
    <message>
        <source>The request to %1 was cancelled before it was sent.</source>
        <translation>Die Anfrage an %1 wurde vor dem Senden abgebrochen.</translation>
    </message>
    <message>
        <source>“%1” is not a radio. Choose 50k, 150k, lab or auto.</source>
        <translation>„%1“ ist keine Funkart. Wählen Sie 50k, 150k, lab oder auto.</translation>
    </message>
    <message>
        <source>A budget is from 0.01 to 5,000 packets a second, or auto.</source>
        <translation>Ein Budget liegt zwischen 0,01 und 5.000 Paketen pro Sekunde oder ist auto.</translation>
    </message>
    <message>
        <source>A PAN has the settings name, radio, budget and multicast.</source>
        <translation>Ein PAN hat die Einstellungen name, radio, budget und multicast.</translation>
    </message>
    <message>
        <source>Several networks have the PAN ID %1. Name one of %2.</source>
        <translation>Mehrere Netze haben die PAN-ID %1. Nennen Sie eines von %2.</translation>
    </message>
    <message>
        <source>There is no PAN “%1”.</source>
        <translation>Es gibt kein PAN „%1“.</translation>
    </message>
    <message>
        <source>“%1” stands for another PAN already.</source>
        <translation>„%1“ steht bereits für ein anderes PAN.</translation>
    </message>
    <message>
        <source>Give one multicast address, such as ff03::1%tun0.</source>
        <translation>Geben Sie eine Multicast-Adresse an, etwa ff03::1%tun0.</translation>
    </message>
    <message>
        <source>A command waits for at most 30 days.</source>
        <translation>Ein Befehl wartet höchstens 30 Tage.</translation>
    </message>
    <message>
        <source>There is no job %1. Only the last %2 are kept.</source>
        <translation>Es gibt keinen Auftrag %1. Nur die letzten %2 werden aufbewahrt.</translation>
    </message>
    <message>
        <source>It is sent when the device next reports.</source>
        <translation>Wird gesendet, sobald sich das Gerät wieder meldet.</translation>
    </message>
    <message>
        <source>The command expired before the device could be reached.</source>
        <translation>Der Befehl ist abgelaufen, bevor das Gerät erreichbar war.</translation>
    </message>
    <message>
        <source>The service stopped as it sent this. The device may have obeyed.</source>
        <translation>Der Dienst wurde beim Senden beendet. Das Gerät hat den Befehl vielleicht ausgeführt.</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>Dahinter</translation>
    </message>
    <message>
        <source>%1 waiting for the service to run</source>
        <translation>%1 warten auf den Start des Dienstes</translation>
    </message>
    <message>
        <source>%1 waiting until %2</source>
        <translation>%1 wartend bis %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Reports arriving</source>
        <translation>Berichte erhalten</translation>
    </message>
    <message>
        <source>Report load</source>
        <translation>Berichtslast</translation>
    </message>
    <message>
        <source>Rollouts</source>
        <translation>Rollouts</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Beobachtungen</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Found pace</source>
        <translation>Ermitteltes Tempo</translation>
    </message>
    <message>
        <source>Not yet known</source>
        <translation>Noch unbekannt</translation>
    </message>
    <message>
        <source>PAN ID</source>
        <translation>PAN-ID</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Funk</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>Wie in den Einstellungen</translation>
    </message>
    <message>
        <source>Reports alone would take %1 of a %2 radio. Let the devices report less often.</source>
        <translation>Allein die Berichte würden %1 eines Funkkanals mit %2 belegen. Lassen Sie die Geräte seltener berichten.</translation>
    </message>
    <message>
        <source>Behind it</source>
        <translation>Dahinter</translation>
    </message>
    <message>
        <source>With no other parent</source>
        <translation>Ohne anderen Elternknoten</translation>
    </message>
    <message>
        <source>%1, at about %2 packets a second with answers</source>
        <translation>%1, mit etwa %2 Paketen pro Sekunde samt Antworten</translation>
    </message>
    <message>
        <source>at the pace that each PAN takes well</source>
        <translation>so schnell, wie es jedes PAN gut verträgt</translation>
    </message>
    <message>
        <source>%1 packets a second per PAN</source>
        <translation>%1 Pakete pro Sekunde je PAN</translation>
    </message>
    <message>
        <source>%1 · blocks of %2 bytes · %3</source>
        <translation>%1 · Blöcke zu %2 Bytes · %3</translation>
    </message>
    <message>
        <source>Slowest PAN</source>
        <translation>Langsamstes PAN</translation>
    </message>
    <message>
        <source>Into each PAN, and never above its budget.</source>
        <translation>In jedes PAN, und nie über dessen Budget.</translation>
    </message>
    <message>
        <source>As many as it takes well</source>
        <translation>So viele, wie es gut verträgt</translation>
    </message>
    <message>
        <source>Disk use</source>
        <translation>Belegter Speicher</translation>
    </message>
    <message>
        <source>Room to grow</source>
        <translation>Freier Platz</translation>
    </message>
    <message>
        <source>Growth a day</source>
        <translation>Zuwachs pro Tag</translation>
    </message>
    <message>
        <source>Full in</source>
        <translation>Voll in</translation>
    </message>
    <message>
        <source>For the prediction, from 0 to 0.8 (as measured, or 0.1)</source>
        <translation>Für die Vorhersage, von 0 bis 0.8 (wie gemessen, sonst 0.1)</translation>
    </message>
    <message>
        <source>Values over time: of up to eight devices, a PAN, a group, a firmware version or a filter</source>
        <translation>Werte über die Zeit: von bis zu acht Geräten, einem PAN, einer Gruppe, einer Firmware-Version oder einem Filter</translation>
    </message>
    <message>
        <source>The time for one point; 1s gives every report</source>
        <translation>Die Zeit für einen Punkt; 1s ergibt jeden Bericht</translation>
    </message>
    <message>
        <source>All reports of this PAN</source>
        <translation>Alle Berichte dieses PANs</translation>
    </message>
    <message>
        <source>All reports of this configuration group</source>
        <translation>Alle Berichte dieser Konfigurationsgruppe</translation>
    </message>
    <message>
        <source>All reports with this firmware version</source>
        <translation>Alle Berichte mit dieser Firmware-Version</translation>
    </message>
    <message>
        <source>The start, such as 2027-03-01, 2027-03-01 02:00 or -7d</source>
        <translation>Der Beginn, etwa 2027-03-01, 2027-03-01 02:00 oder -7d</translation>
    </message>
    <message>
        <source>The end, if it is not now</source>
        <translation>Das Ende, wenn es nicht jetzt ist</translation>
    </message>
    <message>
        <source>Rows that are no worse than these, and are left out: %1.</source>
        <translation>Ausgelassene Zeilen, die nicht schlechter sind als diese: %1.</translation>
    </message>
    <message>
        <source>Reports on a period</source>
        <translation>Auswertungen eines Zeitraums</translation>
    </message>
    <message numerus="yes">
        <source>PAN %1: %Ln node(s), of which %2 never registered.</source>
        <translation>
            <numerusform>PAN %1: %Ln Knoten, davon %2 nie registriert.</numerusform>
            <numerusform>PAN %1: %Ln Knoten, davon %2 nie registriert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Name the service with --connect, also if it runs on this machine.</source>
        <translation>Geben Sie den Dienst mit --connect an, auch wenn er auf diesem Rechner läuft.</translation>
    </message>
    <message>
        <source>The interval must be from 1 second to 5 minutes.</source>
        <translation>Das Intervall muss zwischen 1 Sekunde und 5 Minuten liegen.</translation>
    </message>
    <message>
        <source>Run beside wsbrd, and tell the service its routing graph</source>
        <translation>Neben wsbrd laufen und dem Dienst dessen Routing-Graphen melden</translation>
    </message>
    <message>
        <source>system, session, or the address of a D-Bus</source>
        <translation>system, session oder die Adresse eines D-Bus</translation>
    </message>
    <message>
        <source>Between two reports, up to 5m</source>
        <translation>Zwischen zwei Meldungen, bis zu 5m</translation>
    </message>
    <message>
        <source>Report once, and end</source>
        <translation>Einmal melden und enden</translation>
    </message>
    <message>
        <source>List the nodes that have joined a PAN and never registered</source>
        <translation>Die Knoten auflisten, die einem PAN beigetreten sind und sich nie registriert haben</translation>
    </message>
    <message>
        <source>D-Bus cannot be reached: %1</source>
        <translation>D-Bus ist nicht erreichbar: %1</translation>
    </message>
    <message>
        <source>wsbrd does not give %1: %2</source>
        <translation>wsbrd liefert %1 nicht: %2</translation>
    </message>
    <message>
        <source>wsbrd gives %1 as the type %2, and not as %3.</source>
        <translation>wsbrd liefert %1 mit dem Typ %2 statt %3.</translation>
    </message>
    <message>
        <source>wsbrd does not join %1: %2</source>
        <translation>wsbrd tritt %1 nicht bei: %2</translation>
    </message>
    <message>
        <source>Database limit</source>
        <translation>Grenze der Datenbank</translation>
    </message>
    <message>
        <source>An alarm comes before the database has so many GB. With 0, only a SQLite file&apos;s disk is watched.</source>
        <translation>Ein Alarm kommt, bevor die Datenbank so viele GB hat. Bei 0 wird nur der Datenträger einer SQLite-Datei überwacht.</translation>
    </message>
    <message>
        <source>The service does not know that kind of row.</source>
        <translation>Der Dienst kennt diese Art von Zeile nicht.</translation>
    </message>
    <message>
        <source>That would be over %1 points. Choose a longer step.</source>
        <translation>Das wären über %1 Punkte. Wählen Sie einen längeren Schritt.</translation>
    </message>
    <message>
        <source>Ask for devices, or for one PAN, group or firmware version.</source>
        <translation>Fragen Sie nach Geräten oder nach genau einem PAN, einer Gruppe oder einer Firmware-Version.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Keep every value</source>
        <translation>Jeden Wert behalten</translation>
    </message>
    <message>
        <source>For so long, the charts can show each report.</source>
        <translation>So lange können die Diagramme jeden Bericht zeigen.</translation>
    </message>
    <message>
        <source>Keep hours</source>
        <translation>Stunden behalten</translation>
    </message>
    <message>
        <source>For so long, they have each hour&apos;s minimum, mean and maximum.</source>
        <translation>So lange haben sie Minimum, Mittel und Maximum jeder Stunde.</translation>
    </message>
    <message>
        <source>Keep days</source>
        <translation>Tage behalten</translation>
    </message>
    <message>
        <source>The same for each day. Availability reaches back as far.</source>
        <translation>Dasselbe für jeden Tag. Die Verfügbarkeit reicht ebenso weit zurück.</translation>
    </message>
    <message>
        <source>“%1” is not the IPv6 address of a node.</source>
        <translation>„%1“ ist nicht die IPv6-Adresse eines Knotens.</translation>
    </message>
    <message>
        <source>A node has at most %1 parents.</source>
        <translation>Ein Knoten hat höchstens %1 Elternknoten.</translation>
    </message>
    <message>
        <source>A routing graph has at most %1 nodes.</source>
        <translation>Ein Routing-Graph hat höchstens %1 Knoten.</translation>
    </message>
    <message>
        <source>A PAN ID is at most 65,535, and a network&apos;s name has at most 32 bytes.</source>
        <translation>Eine PAN-ID ist höchstens 65.535, und der Name eines Netzes hat höchstens 32 Bytes.</translation>
    </message>
    <message>
        <source>The routing graph lacks the border router, which is the node without parents.</source>
        <translation>Im Routing-Graphen fehlt der Border-Router, also der Knoten ohne Elternknoten.</translation>
    </message>
    <message>
        <source>The service knows at most %1 PANs.</source>
        <translation>Der Dienst kennt höchstens %1 PANs.</translation>
    </message>
    <message>
        <source>the border router</source>
        <translation>den Border-Router</translation>
    </message>
    <message>
        <source>A time must be between the years 1970 and 2100.</source>
        <translation>Eine Zeit muss zwischen den Jahren 1970 und 2100 liegen.</translation>
    </message>
    <message>
        <source>The period must begin before it ends.</source>
        <translation>Der Zeitraum muss vor seinem Ende beginnen.</translation>
    </message>
    <message>
        <source>The database has room for only %1 MB more. Free some space, or keep less history.</source>
        <translation>Die Datenbank hat nur noch Platz für %1 MB. Schaffen Sie Platz, oder behalten Sie weniger Verlauf.</translation>
    </message>
    <message>
        <source>At its present growth, the database has no more room at about %1. Free some space, or keep less history.</source>
        <translation>Beim jetzigen Zuwachs hat die Datenbank etwa am %1 keinen Platz mehr. Schaffen Sie Platz, oder behalten Sie weniger Verlauf.</translation>
    </message>
    <message>
        <source>The database %1 holds damaged history. Restore it from a backup.</source>
        <translation>Die Datenbank %1 enthält beschädigten Verlauf. Stellen Sie sie aus einer Sicherung wieder her.</translation>
    </message>
    <message>
        <source>Converting the history: %1 of %2 parts are done.</source>
        <translation>Der Verlauf wird umgewandelt: %1 von %2 Teilen sind fertig.</translation>
    </message>
    <message>
        <source>The database file cannot be prepared to shrink. %1</source>
        <translation>Die Datenbankdatei kann nicht zum Schrumpfen vorbereitet werden. %1</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Border router</source>
        <translation>Border-Router</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Gemeldet</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Sleepy</source>
        <translation>Schlafend</translation>
    </message>
    <message>
        <source>Never registered</source>
        <translation>Nie registriert</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Sendeanteil</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The border router has stopped reporting. The tree is again the one that devices report.</source>
        <translation>Der Border-Router meldet nicht mehr. Der Baum ist wieder der, den die Geräte melden.</translation>
    </message>
    <message>
        <source>In the inventory</source>
        <translation>Im Inventar</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Every node that has joined has also registered.</source>
        <translation>Jeder beigetretene Knoten hat sich auch registriert.</translation>
    </message>
    <message>
        <source>Only the border router knows these. Run “meshdeck-cli border-router” beside it.</source>
        <translation>Nur der Border-Router kennt diese. Starten Sie dort „meshdeck-cli border-router“.</translation>
    </message>
    <message>
        <source>Automatic is multicast where that takes less airtime.</source>
        <translation>Automatisch ist Multicast, wo das weniger Sendezeit braucht.</translation>
    </message>
    <message>
        <source>As measured, or else 10%</source>
        <translation>Wie gemessen, sonst 10 %</translation>
    </message>
    <message>
        <source>Also save it as a PDF</source>
        <translation>Auch als PDF speichern</translation>
    </message>
    <message>
        <source>Also save it as CSV</source>
        <translation>Auch als CSV speichern</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Outages, each with its cause and its devices</source>
        <translation>Ausfälle, jeweils mit Ursache und Geräten</translation>
    </message>
    <message>
        <source>List the open incidents, the largest first</source>
        <translation>Offene Vorfälle auflisten, die größten zuerst</translation>
    </message>
    <message>
        <source>Also those that have ended</source>
        <translation>Auch die beendeten</translation>
    </message>
    <message>
        <source>The incidents of this storm</source>
        <translation>Die Vorfälle dieses Sturms</translation>
    </message>
    <message>
        <source>Show an incident, or save its crew sheet</source>
        <translation>Einen Vorfall zeigen oder sein Einsatzblatt speichern</translation>
    </message>
    <message>
        <source>Add a note to an incident</source>
        <translation>Einem Vorfall eine Notiz hinzufügen</translation>
    </message>
    <message>
        <source>Give an incident an owner</source>
        <translation>Einen Vorfall jemandem zuweisen</translation>
    </message>
    <message>
        <source>Show what has happened to a device, oldest first</source>
        <translation>Zeigen, was mit einem Gerät geschehen ist, Ältestes zuerst</translation>
    </message>
    <message>
        <source>The newest this many (500)</source>
        <translation>So viele der neuesten (500)</translation>
    </message>
    <message>
        <source>Add a note to a device&apos;s timeline</source>
        <translation>Dem Verlauf eines Geräts eine Notiz hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>Silence %1 covers %Ln device(s).</source>
        <translation>
            <numerusform>Stummschaltung %1 gilt für %Ln Gerät.</numerusform>
            <numerusform>Stummschaltung %1 gilt für %Ln Geräte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Planned work, of which nobody is to be notified</source>
        <translation>Geplante Arbeiten, über die niemand benachrichtigt werden soll</translation>
    </message>
    <message>
        <source>Silence some devices for a time</source>
        <translation>Geräte eine Zeit lang stummschalten</translation>
    </message>
    <message>
        <source>The start, if it is not now</source>
        <translation>Der Beginn, wenn nicht jetzt</translation>
    </message>
    <message>
        <source>The end, such as 2027-03-01 06:00 or +4h</source>
        <translation>Das Ende, etwa 2027-03-01 06:00 oder +4h</translation>
    </message>
    <message>
        <source>Only in these hours of each week, such as Tue 02:00-04:00</source>
        <translation>Nur in diesen Stunden jeder Woche, etwa Tue 02:00-04:00</translation>
    </message>
    <message>
        <source>The time zone, if it is not this machine&apos;s</source>
        <translation>Die Zeitzone, wenn nicht die dieses Rechners</translation>
    </message>
    <message>
        <source>List the silences</source>
        <translation>Stummschaltungen auflisten</translation>
    </message>
    <message>
        <source>End a silence now</source>
        <translation>Eine Stummschaltung jetzt beenden</translation>
    </message>
    <message>
        <source>The oldest, in place of the newest</source>
        <translation>Die ältesten statt der neuesten</translation>
    </message>
    <message>
        <source>The share of the time in which devices were available</source>
        <translation>Der Anteil der Zeit, in der Geräte verfügbar waren</translation>
    </message>
    <message>
        <source>Availability reports that are sent by email</source>
        <translation>Verfügbarkeitsberichte, die per E-Mail verschickt werden</translation>
    </message>
    <message>
        <source>List the scheduled reports</source>
        <translation>Geplante Berichte auflisten</translation>
    </message>
    <message>
        <source>Add or replace a scheduled report</source>
        <translation>Einen geplanten Bericht anlegen oder ersetzen</translation>
    </message>
    <message>
        <source>Email addresses, between commas</source>
        <translation>E-Mail-Adressen, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>The time zone, if it is not the service&apos;s</source>
        <translation>Die Zeitzone, wenn nicht die des Dienstes</translation>
    </message>
    <message>
        <source>Also send the last whole period&apos;s report</source>
        <translation>Auch den Bericht des letzten vollen Zeitraums senden</translation>
    </message>
    <message>
        <source>Stop sending a report</source>
        <translation>Einen Bericht nicht mehr senden</translation>
    </message>
    <message>
        <source>Webhooks and email addresses that are told of alarms</source>
        <translation>Webhooks und E-Mail-Adressen, die von Alarmen erfahren</translation>
    </message>
    <message>
        <source>List the targets, and what waits for each</source>
        <translation>Die Ziele auflisten, und was auf jedes wartet</translation>
    </message>
    <message>
        <source>Add or replace a target</source>
        <translation>Ein Ziel anlegen oder ersetzen</translation>
    </message>
    <message>
        <source>A URL, or email addresses between commas</source>
        <translation>Eine URL oder E-Mail-Adressen, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Send a test message</source>
        <translation>Eine Testnachricht senden</translation>
    </message>
    <message>
        <source>Delete a target</source>
        <translation>Ein Ziel löschen</translation>
    </message>
    <message>
        <source>After this time one branch loses its power for as long</source>
        <translation>Nach dieser Zeit fällt in einem Zweig ebenso lange der Strom aus</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Überwachen</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flotte</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>A note has from 1 to %1 characters of text.</source>
        <translation>Eine Notiz hat 1 bis %1 Zeichen Text.</translation>
    </message>
    <message>
        <source>Added a note to incident %1.</source>
        <translation>Notiz zu Vorfall %1 hinzugefügt.</translation>
    </message>
    <message>
        <source>Took the owner off incident %1.</source>
        <translation>Zuweisung von Vorfall %1 aufgehoben.</translation>
    </message>
    <message>
        <source>Assigned incident %1 to %2.</source>
        <translation>Vorfall %1 an %2 zugewiesen.</translation>
    </message>
    <message>
        <source>Added silence %1 for %2: %3</source>
        <translation>Stummschaltung %1 für %2 angelegt: %3</translation>
    </message>
    <message>
        <source>Ended silence %1.</source>
        <translation>Stummschaltung %1 beendet.</translation>
    </message>
    <message>
        <source>Without power, in incident %1.</source>
        <translation>Ohne Strom, in Vorfall %1.</translation>
    </message>
    <message>
        <source>Cut off by its border router, in incident %1.</source>
        <translation>Durch seinen Border-Router abgeschnitten, in Vorfall %1.</translation>
    </message>
    <message>
        <source>Its first missed report, in incident %1.</source>
        <translation>Seine erste ausgebliebene Meldung, in Vorfall %1.</translation>
    </message>
    <message>
        <source>Cut off by the power cut at %1, in incident %2.</source>
        <translation>Durch den Stromausfall bei %1 abgeschnitten, in Vorfall %2.</translation>
    </message>
    <message>
        <source>Cut off by %1, in incident %2.</source>
        <translation>Durch %1 abgeschnitten, in Vorfall %2.</translation>
    </message>
    <message>
        <source>Note on incident %1: %2</source>
        <translation>Notiz zu Vorfall %1: %2</translation>
    </message>
    <message>
        <source>It must be a URL such as smtp://user:password@mail.example.org:587, or off.</source>
        <translation>Es muss eine URL wie smtp://user:password@mail.example.org:587 oder off sein.</translation>
    </message>
    <message>
        <source>Give one address.</source>
        <translation>Geben Sie eine einzige Adresse an.</translation>
    </message>
    <message>
        <source>Mail server</source>
        <translation>Mailserver</translation>
    </message>
    <message>
        <source>For alarms and reports by email, such as smtp://mail.example.org:587; or off.</source>
        <translation>Für Alarme und Berichte per E-Mail, etwa smtp://mail.example.org:587; oder off.</translation>
    </message>
    <message>
        <source>Mail sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>The address that emails come from.</source>
        <translation>Die Adresse, von der E-Mails kommen.</translation>
    </message>
    <message>
        <source>Notifications are not reaching %1: %2</source>
        <translation>Benachrichtigungen erreichen %1 nicht: %2</translation>
    </message>
    <message>
        <source>The report %1 cannot be made. %2</source>
        <translation>Der Bericht %1 kann nicht erstellt werden. %2</translation>
    </message>
    <message>
        <source>The service does not know that period or that kind of row.</source>
        <translation>Der Dienst kennt diesen Zeitraum oder diese Art von Zeile nicht.</translation>
    </message>
    <message>
        <source>There can be at most %1 scheduled reports.</source>
        <translation>Es kann höchstens %1 geplante Berichte geben.</translation>
    </message>
    <message>
        <source>Only a running service sends reports. Start one first.</source>
        <translation>Nur ein laufender Dienst sendet Berichte. Starten Sie zuerst einen.</translation>
    </message>
    <message>
        <source>Scheduled the report %1 for %2.</source>
        <translation>Bericht %1 für %2 geplant.</translation>
    </message>
    <message>
        <source>Removed the scheduled report %1.</source>
        <translation>Geplanten Bericht %1 entfernt.</translation>
    </message>
    <message>
        <source>There is no scheduled report “%1”.</source>
        <translation>Es gibt keinen geplanten Bericht „%1“.</translation>
    </message>
    <message>
        <source>No mail server is set. Set `smtp`.</source>
        <translation>Es ist kein Mailserver eingestellt. Setzen Sie `smtp`.</translation>
    </message>
    <message>
        <source>That name stands for the setting `webhook` or for a scheduled report. Choose another.</source>
        <translation>Dieser Name steht für die Einstellung `webhook` oder einen geplanten Bericht. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The service does not know that kind of target or that severity.</source>
        <translation>Der Dienst kennt diese Art von Ziel oder diese Schwere nicht.</translation>
    </message>
    <message>
        <source>A webhook needs an http or https URL.</source>
        <translation>Ein Webhook braucht eine http- oder https-URL.</translation>
    </message>
    <message>
        <source>There can be at most %1 targets.</source>
        <translation>Es kann höchstens %1 Ziele geben.</translation>
    </message>
    <message>
        <source>There is no target “%1”.</source>
        <translation>Es gibt kein Ziel „%1“.</translation>
    </message>
    <message>
        <source>This is a test by %1.</source>
        <translation>Dies ist ein Test von %1.</translation>
    </message>
    <message>
        <source>Saved the target %1.</source>
        <translation>Ziel %1 gespeichert.</translation>
    </message>
    <message>
        <source>Removed the target %1.</source>
        <translation>Ziel %1 entfernt.</translation>
    </message>
    <message>
        <source>Tested the target %1.</source>
        <translation>Ziel %1 getestet.</translation>
    </message>
    <message>
        <source>The period before</source>
        <translation>Zeitraum davor</translation>
    </message>
    <message>
        <source>This period</source>
        <translation>Dieser Zeitraum</translation>
    </message>
    <message>
        <source>The largest incidents</source>
        <translation>Die größten Vorfälle</translation>
    </message>
    <message>
        <source>There was no incident in this period.</source>
        <translation>In diesem Zeitraum gab es keinen Vorfall.</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>%1 of the %2 have ended. The longest time to restore was %3.</source>
        <translation>%1 von %2 sind beendet. Die längste Wiederherstellung dauerte %3.</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>Availability report</source>
        <translation>Verfügbarkeitsbericht</translation>
    </message>
    <message>
        <source>Availability over time</source>
        <translation>Verfügbarkeit im Zeitverlauf</translation>
    </message>
    <message>
        <source>By %1, the worst first</source>
        <translation>Nach %1, die schlechtesten zuerst</translation>
    </message>
    <message>
        <source>The worst devices</source>
        <translation>Die schlechtesten Geräte</translation>
    </message>
    <message>
        <source>How it is counted</source>
        <translation>So wird gezählt</translation>
    </message>
    <message>
        <source>A device that goes Down is unavailable from its first missed report, or from the loss of its power, until it is heard again. Times are summed over the devices.</source>
        <translation>Ein Gerät, das ausfällt, gilt ab seiner ersten ausgebliebenen Meldung oder ab dem Stromausfall als nicht verfügbar, bis es wieder gehört wird. Die Zeiten sind über die Geräte summiert.</translation>
    </message>
    <message>
        <source>Other devices that are affected: %1</source>
        <translation>Weitere betroffene Geräte: %1</translation>
    </message>
    <message>
        <source>The list has %1 of the %2 devices.</source>
        <translation>Die Liste enthält %1 der %2 Geräte.</translation>
    </message>
    <message>
        <source>Crew sheet for incident %1</source>
        <translation>Einsatzblatt für Vorfall %1</translation>
    </message>
    <message>
        <source>Where to go</source>
        <translation>Einsatzort</translation>
    </message>
    <message>
        <source>This is a storm. Each of its incidents has a crew sheet of its own.</source>
        <translation>Dies ist ein Sturm. Jeder seiner Vorfälle hat ein eigenes Einsatzblatt.</translation>
    </message>
    <message>
        <source>To the border router of PAN %1, and its link to the backhaul.</source>
        <translation>Zum Border-Router von PAN %1 und seiner Anbindung.</translation>
    </message>
    <message>
        <source>The incident</source>
        <translation>Der Vorfall</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>%1 has gone from firmware %2 to %3.</source>
        <translation>%1 ist von Firmware %2 auf %3 gewechselt.</translation>
    </message>
    <message>
        <source>%1 has power again.</source>
        <translation>%1 hat wieder Strom.</translation>
    </message>
    <message>
        <source>%1 has lost its power.</source>
        <translation>%1 hat keinen Strom mehr.</translation>
    </message>
    <message>
        <source>%1 %2 has passed that on.</source>
        <translation>%1 %2 hat das weitergemeldet.</translation>
    </message>
    <message>
        <source>%1 reports the event %2 of enterprise %3.</source>
        <translation>%1 meldet das Ereignis %2 des Herstellers %3.</translation>
    </message>
    <message>
        <source>A storm: %1 incidents have opened one after the other.</source>
        <translation>Ein Sturm: %1 Vorfälle sind kurz nacheinander entstanden.</translation>
    </message>
    <message numerus="yes">
        <source>The power is out at %1 and %Ln more device(s).</source>
        <translation>
            <numerusform>Stromausfall bei %1 und %Ln weiteren Gerät.</numerusform>
            <numerusform>Stromausfall bei %1 und %Ln weiteren Geräten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The power is out at %1.</source>
        <translation>Stromausfall bei %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 That cuts off %Ln other device(s).</source>
        <translation>
            <numerusform>%1 Das schneidet %Ln weiteres Gerät ab.</numerusform>
            <numerusform>%1 Das schneidet %Ln weitere Geräte ab.</numerusform>
        </translation>
    </message>
    <message>
        <source>A silence needs a reason of up to %1 characters.</source>
        <translation>Eine Stummschaltung braucht einen Grund von bis zu %1 Zeichen.</translation>
    </message>
    <message>
        <source>A silence needs a filter, such as pan:101. For every device, write eid:*.</source>
        <translation>Eine Stummschaltung braucht einen Filter wie pan:101. Für alle Geräte schreiben Sie eid:*.</translation>
    </message>
    <message>
        <source>A silence needs an end, or a weekly window.</source>
        <translation>Eine Stummschaltung braucht ein Ende oder ein wöchentliches Zeitfenster.</translation>
    </message>
    <message>
        <source>There can be at most %1 silences that have not ended.</source>
        <translation>Es kann höchstens %1 nicht beendete Stummschaltungen geben.</translation>
    </message>
    <message>
        <source>There is no silence %1 that has not ended.</source>
        <translation>Es gibt keine nicht beendete Stummschaltung %1.</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Behoben</translation>
    </message>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 Und %Ln weiterer Alarm.</numerusform>
            <numerusform>%1 Und %Ln weitere Alarme.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give from 1 to %1 email addresses, between commas.</source>
        <translation>Geben Sie 1 bis %1 E-Mail-Adressen an, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>“%1” is not an email address such as operations@example.org.</source>
        <translation>„%1“ ist keine E-Mail-Adresse wie operations@example.org.</translation>
    </message>
    <message>
        <source>More than %1 are waiting, and some have been dropped.</source>
        <translation>Mehr als %1 warten, und einige wurden verworfen.</translation>
    </message>
    <message>
        <source>“%1” is not an address or a network such as 2001:db8::/64. For a street address from the inventory, write prop.address:&quot;*%1*&quot;.</source>
        <translation>„%1“ ist keine Adresse und kein Netz wie 2001:db8::/64. Für eine Anschrift aus dem Inventar schreiben Sie prop.address:&quot;*%1*&quot;.</translation>
    </message>
    <message>
        <source>There is no incident %1.</source>
        <translation>Es gibt keinen Vorfall %1.</translation>
    </message>
    <message>
        <source>%1 It has failed %2 times.</source>
        <translation>%1 Es ist %2-mal ausgefallen.</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>Sturm</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Silenced</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>Gering</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>Erheblich</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Still</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Abgeschnitten</translation>
    </message>
    <message>
        <source>Without power</source>
        <translation>Ohne Strom</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Zuständig</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Von wem</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Schwere</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Next period ends</source>
        <translation>Nächster Zeitraum endet</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Change, points</source>
        <translation>Änderung, Punkte</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Nicht verfügbar</translation>
    </message>
    <message>
        <source>Incidents</source>
        <translation>Vorfälle</translation>
    </message>
    <message>
        <source>Median time to restore</source>
        <translation>Wiederherstellung, Median</translation>
    </message>
    <message>
        <source>The service was watching for %1 of the %2. Of the devices&apos; time, %3 was not watched and %4 was silenced. Neither counts as available or as unavailable.</source>
        <translation>Der Dienst hat %1 von %2 beobachtet. Von der Zeit der Geräte waren %3 unbeobachtet und %4 stummgeschaltet. Beides zählt weder als verfügbar noch als nicht verfügbar.</translation>
    </message>
    <message>
        <source>Warnings and worse</source>
        <translation>Warnungen und Schlimmeres</translation>
    </message>
    <message>
        <source>Only critical alarms</source>
        <translation>Nur kritische Alarme</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>Alle Geräte oder ein Filter</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>This is a test.</source>
        <translation>Dies ist ein Test.</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>Benachrichtigungen</translation>
    </message>
    <message>
        <source>Save the target</source>
        <translation>Ziel speichern</translation>
    </message>
    <message>
        <source>Alarms are sent nowhere yet. The mail server is set on the Settings page.</source>
        <translation>Alarme werden noch nirgendwohin gesendet. Der Mailserver wird in den Einstellungen festgelegt.</translation>
    </message>
    <message>
        <source>Test this target</source>
        <translation>Dieses Ziel testen</translation>
    </message>
    <message>
        <source>Remove this target</source>
        <translation>Dieses Ziel entfernen</translation>
    </message>
    <message>
        <source>This desktop</source>
        <translation>Dieser Desktop</translation>
    </message>
    <message>
        <source>Night shift</source>
        <translation>Nachtschicht</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>The test message was taken.</source>
        <translation>Die Testnachricht wurde angenommen.</translation>
    </message>
    <message numerus="yes">
        <source>Events of %Ln device(s) are still recorded, and nobody is notified of them.</source>
        <translation>
            <numerusform>Ereignisse von %Ln Gerät werden weiter aufgezeichnet, und niemand wird benachrichtigt.</numerusform>
            <numerusform>Ereignisse von %Ln Geräten werden weiter aufgezeichnet, und niemand wird benachrichtigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Silence planned work</source>
        <translation>Geplante Arbeiten stummschalten</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stummschalten</translation>
    </message>
    <message>
        <source>Now, or such as 2027-03-01 02:00</source>
        <translation>Jetzt oder etwa 2027-03-01 02:00</translation>
    </message>
    <message>
        <source>With a window it may have no end</source>
        <translation>Mit Zeitfenster auch ohne Ende</translation>
    </message>
    <message>
        <source>Always, or such as Tue 02:00-04:00</source>
        <translation>Immer oder etwa Tue 02:00-04:00</translation>
    </message>
    <message>
        <source>Silences</source>
        <translation>Stummschaltungen</translation>
    </message>
    <message>
        <source>Add a silence…</source>
        <translation>Stummschaltung anlegen…</translation>
    </message>
    <message>
        <source>There is no silence. One keeps planned work from raising alarms.</source>
        <translation>Es gibt keine Stummschaltung. Sie verhindert, dass geplante Arbeiten Alarm auslösen.</translation>
    </message>
    <message>
        <source>End this silence</source>
        <translation>Diese Stummschaltung beenden</translation>
    </message>
    <message>
        <source>Service status</source>
        <translation>Dienststatus</translation>
    </message>
    <message>
        <source>Reports by email</source>
        <translation>Berichte per E-Mail</translation>
    </message>
    <message>
        <source>Schedule this report</source>
        <translation>Diesen Bericht planen</translation>
    </message>
    <message>
        <source>No report is scheduled. The mail server is set on the Settings page.</source>
        <translation>Es ist kein Bericht geplant. Der Mailserver wird in den Einstellungen festgelegt.</translation>
    </message>
    <message>
        <source>Remove this report</source>
        <translation>Diesen Bericht entfernen</translation>
    </message>
    <message>
        <source>Weekly availability</source>
        <translation>Wöchentliche Verfügbarkeit</translation>
    </message>
    <message>
        <source>Named places, for filters such as area:harbour</source>
        <translation>Benannte Gebiete, für Filter wie area:harbour</translation>
    </message>
    <message>
        <source>List the areas, and count their devices</source>
        <translation>Die Gebiete auflisten und ihre Geräte zählen</translation>
    </message>
    <message>
        <source>Add or replace areas from GeoJSON</source>
        <translation>Gebiete aus GeoJSON hinzufügen oder ersetzen</translation>
    </message>
    <message>
        <source>The property that holds the names</source>
        <translation>Die Eigenschaft mit den Namen</translation>
    </message>
    <message>
        <source>Delete an area</source>
        <translation>Ein Gebiet löschen</translation>
    </message>
    <message>
        <source>the silence %1</source>
        <translation>die Stummschaltung %1</translation>
    </message>
    <message>
        <source>the rollout %1</source>
        <translation>der Rollout %1</translation>
    </message>
    <message>
        <source>the view %1</source>
        <translation>die Ansicht %1</translation>
    </message>
    <message>
        <source>the alarm rule %1</source>
        <translation>die Alarmregel %1</translation>
    </message>
    <message>
        <source>the target %1</source>
        <translation>das Ziel %1</translation>
    </message>
    <message>
        <source>the scheduled report %1</source>
        <translation>der geplante Bericht %1</translation>
    </message>
    <message>
        <source>There is no area “%1”.</source>
        <translation>Es gibt kein Gebiet „%1“.</translation>
    </message>
    <message>
        <source>Saved the area %1.</source>
        <translation>Das Gebiet %1 gespeichert.</translation>
    </message>
    <message>
        <source>Saved %1 areas.</source>
        <translation>%1 Gebiete gespeichert.</translation>
    </message>
    <message>
        <source>Removed the area %1.</source>
        <translation>Das Gebiet %1 entfernt.</translation>
    </message>
    <message>
        <source>A position needs a latitude from -90 to 90 and a longitude from -180 to 180.</source>
        <translation>Eine Position braucht eine Breite von -90 bis 90 und eine Länge von -180 bis 180.</translation>
    </message>
    <message>
        <source>Changed the position of %1.</source>
        <translation>Die Position von %1 geändert.</translation>
    </message>
    <message>
        <source>99.9% or more</source>
        <translation>99,9 % oder mehr</translation>
    </message>
    <message>
        <source>99% or more</source>
        <translation>99 % oder mehr</translation>
    </message>
    <message>
        <source>Below 99%</source>
        <translation>Unter 99 %</translation>
    </message>
    <message>
        <source>Availability by place</source>
        <translation>Verfügbarkeit nach Ort</translation>
    </message>
    <message>
        <source>Affected</source>
        <translation>Betroffen</translation>
    </message>
    <message>
        <source>The device to visit</source>
        <translation>Das aufzusuchende Gerät</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>North is up, and the middle is at %1.</source>
        <translation>Norden ist oben, und die Mitte liegt bei %1.</translation>
    </message>
    <message>
        <source>Each ring of the area %1 needs three or more corners, with latitudes from -90 to 90 and longitudes from -180 to 180.</source>
        <translation>Jeder Ring des Gebiets %1 braucht mindestens drei Ecken, mit Breiten von -90 bis 90 und Längen von -180 bis 180.</translation>
    </message>
    <message>
        <source>The area %1 has no polygon.</source>
        <translation>Das Gebiet %1 hat kein Polygon.</translation>
    </message>
    <message>
        <source>There can be at most %1 areas.</source>
        <translation>Es kann höchstens %1 Gebiete geben.</translation>
    </message>
    <message>
        <source>All areas together can have at most %1 corners. Simplify their outlines.</source>
        <translation>Alle Gebiete zusammen können höchstens %1 Ecken haben. Vereinfachen Sie ihre Umrisse.</translation>
    </message>
    <message>
        <source>A position is not a pair of numbers, or is nested too deeply for its type.</source>
        <translation>Eine Position ist kein Zahlenpaar oder für ihren Typ zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>Latitude and longitude are swapped in %1. GeoJSON gives the longitude first.</source>
        <translation>In %1 sind Breite und Länge vertauscht. GeoJSON nennt die Länge zuerst.</translation>
    </message>
    <message>
        <source>%1 is not in degrees, so the file seems to be projected. Export it in WGS 84 (EPSG:4326).</source>
        <translation>%1 ist nicht in Grad, die Datei scheint also projiziert zu sein. Exportieren Sie sie in WGS 84 (EPSG:4326).</translation>
    </message>
    <message>
        <source>The coordinates are missing, or are not nested deeply enough for their type.</source>
        <translation>Die Koordinaten fehlen oder sind für ihren Typ nicht tief genug verschachtelt.</translation>
    </message>
    <message>
        <source>This is not GeoJSON: it has no geometry of a known type.</source>
        <translation>Das ist kein GeoJSON: Es hat keine Geometrie eines bekannten Typs.</translation>
    </message>
    <message>
        <source>The file&apos;s coordinates are in %1. Export it in WGS 84 (EPSG:4326).</source>
        <translation>Die Koordinaten der Datei sind in %1. Exportieren Sie sie in WGS 84 (EPSG:4326).</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>Objekt %1</translation>
    </message>
    <message>
        <source>The file has no polygon, and an area needs one.</source>
        <translation>Die Datei hat kein Polygon, und ein Gebiet braucht eines.</translation>
    </message>
    <message>
        <source>Feature %1 has no name. Say which property holds the names. It has these: %2.</source>
        <translation>Objekt %1 hat keinen Namen. Geben Sie an, welche Eigenschaft die Namen enthält. Es hat diese: %2.</translation>
    </message>
    <message>
        <source>That is not a view of the map.</source>
        <translation>Das ist kein Kartenausschnitt.</translation>
    </message>
    <message>
        <source>The view has more than %1 cells at this zoom.</source>
        <translation>Der Ausschnitt hat bei diesem Zoom mehr als %1 Zellen.</translation>
    </message>
    <message>
        <source>Not watched</source>
        <translation>Nicht überwacht</translation>
    </message>
    <message>
        <source>Wave %1 and later</source>
        <translation>Welle %1 und spätere</translation>
    </message>
    <message>
        <source>Not updated yet</source>
        <translation>Noch nicht aktualisiert</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>%1 to below %2</source>
        <translation>%1 bis unter %2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Devices cannot be coloured by “%1”.</source>
        <translation>Geräte lassen sich nicht nach „%1“ färben.</translation>
    </message>
    <message>
        <source>%1/%2 is not a position. The latitude comes first and is from -90 to 90, and the longitude is from -180 to 180.</source>
        <translation>%1/%2 ist keine Position. Die Breite steht zuerst und reicht von -90 bis 90, die Länge von -180 bis 180.</translation>
    </message>
    <message>
        <source>Write a latitude, a longitude and a distance in m, km, ft or mi, as in near:48.137/11.575/500m.</source>
        <translation>Schreiben Sie Breite, Länge und eine Entfernung in m, km, ft oder mi, wie in near:48.137/11.575/500m.</translation>
    </message>
    <message>
        <source>Write within:SOUTH/WEST/NORTH/EAST for a box, or the latitude and longitude of each corner of a polygon.</source>
        <translation>Schreiben Sie within:SÜD/WEST/NORD/OST für ein Rechteck, oder Breite und Länge jeder Ecke eines Polygons.</translation>
    </message>
    <message>
        <source>Write %1:yes or %1:no.</source>
        <translation>Schreiben Sie %1:yes oder %1:no.</translation>
    </message>
    <message>
        <source>%1 cannot be shown. %2</source>
        <translation>%1 kann nicht gezeigt werden. %2</translation>
    </message>
    <message>
        <source>It is not an MBTiles file, which is an SQLite database with a table of tiles.</source>
        <translation>Es ist keine MBTiles-Datei, also keine SQLite-Datenbank mit einer Tabelle von Kacheln.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Sie kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>It has no tiles.</source>
        <translation>Sie hat keine Kacheln.</translation>
    </message>
    <message>
        <source>It has vector tiles. The map needs raster tiles, in PNG, JPEG or WebP.</source>
        <translation>Es sind Vektorkacheln. Die Karte braucht Rasterkacheln in PNG, JPEG oder WebP.</translation>
    </message>
    <message>
        <source>A tile is not a picture in PNG, JPEG or WebP.</source>
        <translation>Eine Kachel ist kein Bild in PNG, JPEG oder WebP.</translation>
    </message>
    <message>
        <source>WebP tiles need the package qt6-image-formats-plugins.</source>
        <translation>WebP-Kacheln brauchen das Paket qt6-image-formats-plugins.</translation>
    </message>
    <message>
        <source>A tile is larger than %1 by %1 pixels.</source>
        <translation>Eine Kachel ist größer als %1 mal %1 Pixel.</translation>
    </message>
    <message>
        <source>A tile is damaged.</source>
        <translation>Eine Kachel ist beschädigt.</translation>
    </message>
    <message>
        <source>It is slow to answer. The devices do not wait for it.</source>
        <translation>Er antwortet langsam. Die Geräte warten nicht auf ihn.</translation>
    </message>
    <message>
        <source>It refuses, with the status %1.</source>
        <translation>Er lehnt mit dem Status %1 ab.</translation>
    </message>
    <message>
        <source>It has not sent a tile of at most %1 MB within %2.</source>
        <translation>Er hat binnen %2 keine Kachel von höchstens %1 MB gesendet.</translation>
    </message>
    <message>
        <source>It cannot be reached: %1.</source>
        <translation>Er ist nicht erreichbar: %1.</translation>
    </message>
    <message>
        <source>It is asked again every %1.</source>
        <translation>Er wird alle %1 erneut gefragt.</translation>
    </message>
    <message>
        <source>It has no tile of this place. Check the URL.</source>
        <translation>Er hat keine Kachel dieses Orts. Prüfen Sie die URL.</translation>
    </message>
    <message>
        <source>The tile server %1: %2</source>
        <translation>Der Kachelserver %1: %2</translation>
    </message>
    <message>
        <source>A tile URL begins with https:// or http://.</source>
        <translation>Eine Kachel-URL beginnt mit https:// oder http://.</translation>
    </message>
    <message>
        <source>A tile URL has {z}, {x} and {y} in it, where a tile&apos;s zoom, column and row go.</source>
        <translation>Eine Kachel-URL enthält {z}, {x} und {y} für Zoom, Spalte und Zeile einer Kachel.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>Devices: %1. Down: %2.</source>
        <translation>Geräte: %1. Ausgefallen: %2.</translation>
    </message>
    <message>
        <source>Latitude and longitude seem to be swapped, in %1 or in the inventory. It lies around %2, and the devices around %3.</source>
        <translation>Breite und Länge scheinen vertauscht zu sein, in %1 oder im Inventar. Die Datei liegt um %2, die Geräte um %3.</translation>
    </message>
    <message>
        <source>South-west</source>
        <translation>Südwesten</translation>
    </message>
    <message>
        <source>North-east</source>
        <translation>Nordosten</translation>
    </message>
    <message>
        <source>Areas added: %1. Replaced: %2. Devices in them: %3.</source>
        <translation>Gebiete hinzugefügt: %1. Ersetzt: %2. Geräte darin: %3.</translation>
    </message>
    <message>
        <source>Features that have no polygon, and were passed over: %1.</source>
        <translation>Objekte ohne Polygon, die übergangen wurden: %1.</translation>
    </message>
    <message>
        <source>Latitude and longitude seem to be swapped, in this file or in the inventory. No device is in these areas, and swapped there would be %1. GeoJSON gives the longitude first.</source>
        <translation>Breite und Länge scheinen vertauscht zu sein, in dieser Datei oder im Inventar. Kein Gerät liegt in diesen Gebieten, vertauscht wären es %1. GeoJSON nennt die Länge zuerst.</translation>
    </message>
    <message>
        <source>A base map from a file</source>
        <translation>Eine Grundkarte aus einer Datei</translation>
    </message>
    <message>
        <source>MBTiles file</source>
        <translation>MBTiles-Datei</translation>
    </message>
    <message>
        <source>It needs raster tiles, and no network. QGIS makes one with “Generate XYZ tiles (MBTiles)”.</source>
        <translation>Sie braucht Rasterkacheln und kein Netz. QGIS erzeugt eine mit „XYZ-Kacheln erzeugen (MBTiles)“.</translation>
    </message>
    <message>
        <source>A base map from a tile server</source>
        <translation>Eine Grundkarte von einem Kachelserver</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Quellenangabe</translation>
    </message>
    <message>
        <source>Whom its terms ask you to name</source>
        <translation>Wen Sie laut seinen Bedingungen nennen müssen</translation>
    </message>
    <message>
        <source>The server learns which places you look at, and nothing of the devices.</source>
        <translation>Der Server erfährt, welche Orte Sie ansehen, und nichts über die Geräte.</translation>
    </message>
    <message>
        <source>Add a layer</source>
        <translation>Eine Ebene hinzufügen</translation>
    </message>
    <message>
        <source>GeoJSON file</source>
        <translation>GeoJSON-Datei</translation>
    </message>
    <message>
        <source>Such as feeders, districts or streets. Only this console shows it.</source>
        <translation>Etwa Abgänge, Bezirke oder Straßen. Nur diese Konsole zeigt sie.</translation>
    </message>
    <message>
        <source>No base map</source>
        <translation>Keine Grundkarte</translation>
    </message>
    <message>
        <source>OpenStreetMap, from the internet</source>
        <translation>OpenStreetMap, aus dem Internet</translation>
    </message>
    <message>
        <source>An MBTiles file…</source>
        <translation>Eine MBTiles-Datei…</translation>
    </message>
    <message>
        <source>A tile server…</source>
        <translation>Ein Kachelserver…</translation>
    </message>
    <message>
        <source>Mute its colours to suit the theme</source>
        <translation>Ihre Farben passend zum Design dämpfen</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Gebiete</translation>
    </message>
    <message>
        <source>Add a GeoJSON layer…</source>
        <translation>Eine GeoJSON-Ebene hinzufügen…</translation>
    </message>
    <message>
        <source>Remove a layer</source>
        <translation>Eine Ebene entfernen</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln device(s) from the inventory?</source>
        <translation>
            <numerusform>%Ln Gerät aus dem Inventar entfernen?</numerusform>
            <numerusform>%Ln Geräte aus dem Inventar entfernen?</numerusform>
        </translation>
    </message>
    <message>
        <source>A removed device loses its name, labels and history. Its reports are ignored until it registers and is admitted again.</source>
        <translation>Ein entferntes Gerät verliert Name, Labels und Verlauf. Seine Berichte werden ignoriert, bis es sich registriert und wieder zugelassen wird.</translation>
    </message>
    <message>
        <source>Import areas</source>
        <translation>Gebiete importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Names are in</source>
        <translation>Namen stehen in</translation>
    </message>
    <message>
        <source>A property of the features; empty for the usual ones</source>
        <translation>Eine Eigenschaft der Objekte; leer für die üblichen</translation>
    </message>
    <message>
        <source>An area replaces the one that has its name.</source>
        <translation>Ein Gebiet ersetzt das gleichnamige.</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>There is no area. Draw a shape on the map and save it, or import GeoJSON.</source>
        <translation>Es gibt kein Gebiet. Zeichnen Sie eine Form auf der Karte und speichern Sie sie, oder importieren Sie GeoJSON.</translation>
    </message>
    <message>
        <source>Show its devices</source>
        <translation>Seine Geräte zeigen</translation>
    </message>
    <message>
        <source>Remove the area “%1”?</source>
        <translation>Das Gebiet „%1“ entfernen?</translation>
    </message>
    <message>
        <source>Its devices stay as they are.</source>
        <translation>Seine Geräte bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Save the shape as an area</source>
        <translation>Die Form als Gebiet speichern</translation>
    </message>
    <message>
        <source>Any filter can then say area:NAME. An area replaces the one that has its name.</source>
        <translation>Jeder Filter kann dann area:NAME nennen. Ein Gebiet ersetzt das gleichnamige.</translation>
    </message>
    <message>
        <source>Pan, and pick devices</source>
        <translation>Verschieben und Geräte wählen</translation>
    </message>
    <message>
        <source>Select with a box</source>
        <translation>Mit einem Rechteck auswählen</translation>
    </message>
    <message>
        <source>Select with a lasso</source>
        <translation>Mit einem Lasso auswählen</translation>
    </message>
    <message>
        <source>Select within a radius</source>
        <translation>In einem Umkreis auswählen</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Show all devices</source>
        <translation>Alle Geräte zeigen</translation>
    </message>
    <message>
        <source>Save a summary with the verdict on its health, in place of the list</source>
        <translation>Statt der Liste eine Zusammenfassung mit dem Urteil über den Zustand speichern</translation>
    </message>
    <message>
        <source>Do not halt when the updated devices do worse</source>
        <translation>Nicht anhalten, wenn es den aktualisierten Geräten schlechter geht</translation>
    </message>
    <message>
        <source>An updated device reboots %1 times a day, against %2 for the others.</source>
        <translation>Ein aktualisiertes Gerät startet %1-mal am Tag neu, die anderen %2-mal.</translation>
    </message>
    <message>
        <source>An updated device misses %1 reports a day, against %2 for the others.</source>
        <translation>Bei einem aktualisierten Gerät fehlen %1 Berichte am Tag, bei den anderen %2.</translation>
    </message>
    <message>
        <source>An updated device changes its parent %1 times a day, against %2 for the others.</source>
        <translation>Ein aktualisiertes Gerät wechselt %1-mal am Tag seinen Elternknoten, die anderen %2-mal.</translation>
    </message>
    <message>
        <source>Updated devices have a path ETX of %1, where the others suggest %2.</source>
        <translation>Aktualisierte Geräte haben eine Pfad-ETX von %1, wo die anderen %2 erwarten lassen.</translation>
    </message>
    <message>
        <source>Updated devices send %1 bytes a second, where the others suggest %2.</source>
        <translation>Aktualisierte Geräte senden %1 Bytes pro Sekunde, wo die anderen %2 erwarten lassen.</translation>
    </message>
    <message>
        <source>%1 No other device is activated.</source>
        <translation>%1 Kein weiteres Gerät wird aktiviert.</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>Rollout %1</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Besser</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Schlechter</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Verdächtig</translation>
    </message>
    <message>
        <source>Reboots a day</source>
        <translation>Neustarts am Tag</translation>
    </message>
    <message>
        <source>Missed reports a day</source>
        <translation>Fehlende Berichte am Tag</translation>
    </message>
    <message>
        <source>Parent changes a day</source>
        <translation>Elternwechsel am Tag</translation>
    </message>
    <message>
        <source>Path ETX</source>
        <translation>Pfad-ETX</translation>
    </message>
    <message>
        <source>Bytes sent a second</source>
        <translation>Gesendete Bytes pro Sekunde</translation>
    </message>
    <message>
        <source>The image is worse. %1</source>
        <translation>Das Image ist schlechter. %1</translation>
    </message>
    <message>
        <source>The image may be worse, but that can still be chance. %1</source>
        <translation>Das Image ist vielleicht schlechter, doch das kann noch Zufall sein. %1</translation>
    </message>
    <message>
        <source>The updated devices do better than the others in some measures, and worse in none.</source>
        <translation>Den aktualisierten Geräten geht es in manchen Messgrößen besser als den anderen, und in keiner schlechter.</translation>
    </message>
    <message>
        <source>The updated devices do about as well as the others.</source>
        <translation>Den aktualisierten Geräten geht es etwa so gut wie den anderen.</translation>
    </message>
    <message>
        <source>The image&apos;s health is unknown until updated devices report beside others that are not updated.</source>
        <translation>Der Zustand des Images ist unbekannt, bis aktualisierte Geräte neben nicht aktualisierten berichten.</translation>
    </message>
    <message>
        <source>The image&apos;s health is unknown, since too little has been seen of it. A longer soak shows more.</source>
        <translation>Der Zustand des Images ist unbekannt, da zu wenig davon zu sehen war. Eine längere Bewährungszeit zeigt mehr.</translation>
    </message>
    <message>
        <source>For each device</source>
        <translation>Je Gerät</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Not updated</source>
        <translation>Nicht aktualisiert</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Aktualisiert</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>%1 soaks longer, since its health looks worse but that can still be chance.</source>
        <translation>%1 wird länger beobachtet, da ihr Zustand schlechter wirkt, was aber noch Zufall sein kann.</translation>
    </message>
    <message>
        <source>Only shown</source>
        <translation>Wird nur angezeigt</translation>
    </message>
    <message>
        <source>Halts if clearly worse</source>
        <translation>Hält an, wenn deutlich schlechter</translation>
    </message>
    <message>
        <source>And only in a window</source>
        <translation>Und nur in einem Fenster</translation>
    </message>
    <message>
        <source>Paint it below, or write Mon-Fri 01:00-04:00</source>
        <translation>Unten malen, oder Mon-Fri 01:00-04:00 schreiben</translation>
    </message>
    <message>
        <source>Paint the hours…</source>
        <translation>Die Stunden malen…</translation>
    </message>
    <message>
        <source>Halt if the updated devices do clearly worse than the others</source>
        <translation>Anhalten, wenn es den aktualisierten Geräten deutlich schlechter geht</translation>
    </message>
    <message>
        <source>Choose the date…</source>
        <translation>Das Datum wählen…</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>There is no dashboard “%1”.</source>
        <translation>Es gibt kein Dashboard „%1“.</translation>
    </message>
    <message>
        <source>List, export and import dashboards</source>
        <translation>Dashboards auflisten, exportieren und importieren</translation>
    </message>
    <message>
        <source>Print one as JSON</source>
        <translation>Eines als JSON ausgeben</translation>
    </message>
    <message>
        <source>Add or replace one from such a file</source>
        <translation>Eines aus einer solchen Datei hinzufügen oder ersetzen</translation>
    </message>
    <message>
        <source>In place of the name in the file</source>
        <translation>Statt des Namens in der Datei</translation>
    </message>
    <message>
        <source>Delete one, or reset one that comes with Meshdeck</source>
        <translation>Eines löschen oder ein mitgeliefertes zurücksetzen</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>No field “%1” has been added.</source>
        <translation>Ein Feld „%1“ wurde nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>The field is added, but not to the reports. %1</source>
        <translation>Das Feld ist hinzugefügt, aber nicht zu den Berichten. %1</translation>
    </message>
    <message>
        <source>To add it, run: meshdeck-cli fields report %1</source>
        <translation>Zum Hinzufügen: meshdeck-cli fields report %1</translation>
    </message>
    <message>
        <source>%1 of %2 devices have a value.</source>
        <translation>%1 von %2 Geräten haben einen Wert.</translation>
    </message>
    <message>
        <source>Make a field of a TLV&apos;s number or of an observed reading</source>
        <translation>Aus einer Zahl eines TLV oder einem beobachteten Messwert ein Feld machen</translation>
    </message>
    <message>
        <source>TLV.FIELD[.FIELD] or senml:NAME; a suggested field needs none</source>
        <translation>TLV.FELD[.FELD] oder senml:NAME; ein vorgeschlagenes Feld braucht keine</translation>
    </message>
    <message>
        <source>It only rises; chart its increase</source>
        <translation>Er steigt nur; seinen Zuwachs zeichnen</translation>
    </message>
    <message>
        <source>Multiply each value by this</source>
        <translation>Jeden Wert hiermit multiplizieren</translation>
    </message>
    <message>
        <source>Also add its TLV to the reports</source>
        <translation>Sein TLV auch zu den Berichten hinzufügen</translation>
    </message>
    <message>
        <source>Any value of a device as a column, a filter term and a chart</source>
        <translation>Jeder Wert eines Geräts als Spalte, Filterausdruck und Diagramm</translation>
    </message>
    <message>
        <source>List the added fields</source>
        <translation>Die hinzugefügten Felder auflisten</translation>
    </message>
    <message>
        <source>List useful ones that can be added by their name</source>
        <translation>Nützliche auflisten, die sich mit ihrem Namen hinzufügen lassen</translation>
    </message>
    <message>
        <source>Add a field&apos;s TLV to all reports</source>
        <translation>Das TLV eines Felds zu allen Berichten hinzufügen</translation>
    </message>
    <message>
        <source>Delete a field with its values</source>
        <translation>Ein Feld mit seinen Werten löschen</translation>
    </message>
    <message>
        <source>A number&apos;s figures and top ten over devices</source>
        <translation>Kennzahlen und Top Ten einer Zahl über Geräte</translation>
    </message>
    <message>
        <source>Such as rssi or field.battery</source>
        <translation>Etwa rssi oder field.battery</translation>
    </message>
    <message>
        <source>Load a device maker&apos;s .proto file</source>
        <translation>Die .proto-Datei eines Geräteherstellers laden</translation>
    </message>
    <message>
        <source>Such as e32473.16=package.Message; can be repeated</source>
        <translation>Etwa e32473.16=package.Message; wiederholbar</translation>
    </message>
    <message>
        <source>Where else to look for imports</source>
        <translation>Wo sonst nach Importen gesucht wird</translation>
    </message>
    <message>
        <source>List the .proto files that are loaded</source>
        <translation>Die geladenen .proto-Dateien auflisten</translation>
    </message>
    <message>
        <source>Unload a .proto file</source>
        <translation>Eine .proto-Datei entladen</translation>
    </message>
    <message>
        <source>Judge each version&apos;s health against the others</source>
        <translation>Den Zustand jeder Version mit den anderen vergleichen</translation>
    </message>
    <message>
        <source>Only those on this hardware</source>
        <translation>Nur die auf dieser Hardware</translation>
    </message>
    <message>
        <source>Added fields that the health gate watches too, such as errors,battery:low</source>
        <translation>Hinzugefügte Felder, die die Zustandsprüfung auch überwacht, etwa errors,battery:low</translation>
    </message>
    <message>
        <source>A template has no targets. Give them with --filter.</source>
        <translation>Eine Vorlage hat keine Ziele. Geben Sie sie mit --filter an.</translation>
    </message>
    <message>
        <source>There is no saved plan “%1”.</source>
        <translation>Es gibt keinen gespeicherten Plan „%1“.</translation>
    </message>
    <message>
        <source>Begin from this draft or template</source>
        <translation>Mit diesem Entwurf oder dieser Vorlage beginnen</translation>
    </message>
    <message>
        <source>Only save it under this name</source>
        <translation>Nur unter diesem Namen speichern</translation>
    </message>
    <message>
        <source>The same, without its image, targets and time</source>
        <translation>Ebenso, ohne Image, Ziele und Zeit</translation>
    </message>
    <message>
        <source>Change the plan of one that has started</source>
        <translation>Den Plan eines begonnenen Rollouts ändern</translation>
    </message>
    <message>
        <source>List the drafts and templates</source>
        <translation>Die Entwürfe und Vorlagen auflisten</translation>
    </message>
    <message>
        <source>Delete a draft or a template</source>
        <translation>Einen Entwurf oder eine Vorlage löschen</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>%1 pro Tag</translation>
    </message>
    <message>
        <source>An added field, or one of: %1</source>
        <translation>Ein hinzugefügtes Feld oder eines von: %1</translation>
    </message>
    <message>
        <source>The means of the eight largest, side by side</source>
        <translation>Die Mittel der acht größten nebeneinander</translation>
    </message>
    <message>
        <source>No value “%1” is published.</source>
        <translation>Ein Wert „%1“ wird nicht veröffentlicht.</translation>
    </message>
    <message>
        <source>Find out which devices hear a published value</source>
        <translation>Herausfinden, welche Geräte einen veröffentlichten Wert hören</translation>
    </message>
    <message>
        <source>Begin to ask, at the pace of the PANs</source>
        <translation>Im Takt der PANs zu fragen beginnen</translation>
    </message>
    <message>
        <source>The devices that should hear it</source>
        <translation>Die Geräte, die ihn hören sollten</translation>
    </message>
    <message>
        <source>End after this time at the latest (1h)</source>
        <translation>Spätestens nach dieser Zeit enden (1h)</translation>
    </message>
    <message>
        <source>List the devices with their answers</source>
        <translation>Die Geräte mit ihren Antworten auflisten</translation>
    </message>
    <message>
        <source>Wait for its end, and list the devices</source>
        <translation>Das Ende abwarten und die Geräte auflisten</translation>
    </message>
    <message>
        <source>End it, and keep the answers</source>
        <translation>Beenden und die Antworten behalten</translation>
    </message>
    <message>
        <source>The page to open: overview, incidents, map, dashboards, events, reports, devices, pans, mesh, groups, firmware, performance, observations, directory, traffic, compression or settings.</source>
        <translation>Die zu öffnende Seite: overview, incidents, map, dashboards, events, reports, devices, pans, mesh, groups, firmware, performance, observations, directory, traffic, compression oder settings.</translation>
    </message>
    <message>
        <source>Show this dashboard on the whole screen.</source>
        <translation>Dieses Dashboard auf dem ganzen Bildschirm zeigen.</translation>
    </message>
    <message>
        <source>A dashboard that comes with Meshdeck cannot be removed.</source>
        <translation>Ein mitgeliefertes Dashboard lässt sich nicht entfernen.</translation>
    </message>
    <message>
        <source>Saved the dashboard %1.</source>
        <translation>Dashboard %1 gespeichert.</translation>
    </message>
    <message>
        <source>Pinned a panel to the dashboard %1.</source>
        <translation>Eine Kachel an das Dashboard %1 geheftet.</translation>
    </message>
    <message>
        <source>Removed the dashboard %1.</source>
        <translation>Dashboard %1 entfernt.</translation>
    </message>
    <message>
        <source>There is a field “%1” already.</source>
        <translation>Es gibt schon ein Feld „%1“.</translation>
    </message>
    <message>
        <source>Added the field %1 for %2.</source>
        <translation>Feld %1 für %2 hinzugefügt.</translation>
    </message>
    <message>
        <source>Removed the field %1.</source>
        <translation>Feld %1 entfernt.</translation>
    </message>
    <message>
        <source>Say which TLV has which message, such as e32473.16=%1. The messages are: %2.</source>
        <translation>Geben Sie an, welches TLV welche Nachricht hat, etwa e32473.16=%1. Die Nachrichten sind: %2.</translation>
    </message>
    <message>
        <source>No file “%1” has been loaded.</source>
        <translation>Eine Datei „%1“ wurde nicht geladen.</translation>
    </message>
    <message>
        <source>%1 already describes TLV %2. Unload that file first.</source>
        <translation>%1 beschreibt schon TLV %2. Entladen Sie zuerst diese Datei.</translation>
    </message>
    <message>
        <source>Loaded the TLV types of %1.</source>
        <translation>TLV-Typen von %1 geladen.</translation>
    </message>
    <message>
        <source>Unloaded the TLV types of %1.</source>
        <translation>TLV-Typen von %1 entladen.</translation>
    </message>
    <message>
        <source>A draft holds at most %1 selected devices. Use a filter or a label.</source>
        <translation>Ein Entwurf fasst höchstens %1 ausgewählte Geräte. Verwenden Sie einen Filter oder ein Label.</translation>
    </message>
    <message>
        <source>Saved the plan %1.</source>
        <translation>Plan %1 gespeichert.</translation>
    </message>
    <message>
        <source>Removed the plan %1.</source>
        <translation>Plan %1 entfernt.</translation>
    </message>
    <message>
        <source>There can be at most %1 of these. Remove one first.</source>
        <translation>Davon kann es höchstens %1 geben. Entfernen Sie zuerst eines.</translation>
    </message>
    <message>
        <source>Observation %1 is no value that this service publishes.</source>
        <translation>Beobachtung %1 ist kein Wert, den dieser Dienst veröffentlicht.</translation>
    </message>
    <message>
        <source>Observation %1 has had no roll call since the service started.</source>
        <translation>Für Beobachtung %1 gab es seit dem Start des Dienstes keinen Appell.</translation>
    </message>
    <message>
        <source>A roll call lasts at most a week.</source>
        <translation>Ein Appell dauert höchstens eine Woche.</translation>
    </message>
    <message>
        <source>No device matches the filter.</source>
        <translation>Kein Gerät passt zum Filter.</translation>
    </message>
    <message>
        <source>Started a roll call for observation %1.</source>
        <translation>Appell für Beobachtung %1 gestartet.</translation>
    </message>
    <message>
        <source>A roll call needs a running service.</source>
        <translation>Ein Appell braucht einen laufenden Dienst.</translation>
    </message>
    <message>
        <source>Stopped the roll call for observation %1.</source>
        <translation>Appell für Beobachtung %1 beendet.</translation>
    </message>
    <message>
        <source>“%1” cannot be removed while %2 needs it.</source>
        <translation>„%1“ lässt sich nicht entfernen, solange %2 es braucht.</translation>
    </message>
    <message>
        <source>Updated devices have %1 for the field %2, where the others suggest %3.</source>
        <translation>Aktualisierte Geräte haben %1 im Feld %2, wo die anderen %3 erwarten lassen.</translation>
    </message>
    <message>
        <source>The observers of %1 have fallen from about %2 to about %3.</source>
        <translation>Die Beobachter von %1 sind von etwa %2 auf etwa %3 gefallen.</translation>
    </message>
    <message>
        <source>The value of “%1” does not fit. Expected: %2.</source>
        <translation>Der Wert von „%1“ passt nicht. Erwartet: %2.</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are: %2.</source>
        <translation>Es gibt keinen Schlüssel „%1“. Die Schlüssel sind: %2.</translation>
    </message>
    <message>
        <source>The service does not know that kind of panel.</source>
        <translation>Der Dienst kennt diese Art von Kachel nicht.</translation>
    </message>
    <message>
        <source>A panel&apos;s title has at most 128 characters, and all of it 5,000 bytes.</source>
        <translation>Der Titel einer Kachel hat höchstens 128 Zeichen, die ganze Kachel 5.000 Bytes.</translation>
    </message>
    <message>
        <source>A panel shows at most %1 devices or flows.</source>
        <translation>Eine Kachel zeigt höchstens %1 Geräte oder Flüsse.</translation>
    </message>
    <message>
        <source>That panel needs a field.</source>
        <translation>Diese Kachel braucht ein Feld.</translation>
    </message>
    <message>
        <source>That panel needs a flow or an observation.</source>
        <translation>Diese Kachel braucht einen Fluss oder eine Beobachtung.</translation>
    </message>
    <message>
        <source>A dashboard has at most %1 panels.</source>
        <translation>Ein Dashboard hat höchstens %1 Kacheln.</translation>
    </message>
    <message>
        <source>A dashboard shows from a minute to 400 days.</source>
        <translation>Ein Dashboard zeigt eine Minute bis 400 Tage.</translation>
    </message>
    <message>
        <source>This is no dashboard: it has no “panels”.</source>
        <translation>Das ist kein Dashboard: „panels“ fehlt.</translation>
    </message>
    <message>
        <source>Write the name of a reading after senml:, in up to 64 characters.</source>
        <translation>Schreiben Sie nach senml: den Namen eines Messwerts, mit bis zu 64 Zeichen.</translation>
    </message>
    <message>
        <source>A field&apos;s name has up to 32 letters, digits and underscores, and begins with a letter.</source>
        <translation>Ein Feldname hat bis zu 32 Buchstaben, Ziffern und Unterstriche und beginnt mit einem Buchstaben.</translation>
    </message>
    <message>
        <source>Give the field a source, such as Uptime.sysUpTime or senml:temperature.</source>
        <translation>Geben Sie dem Feld eine Quelle, etwa Uptime.sysUpTime oder senml:temperature.</translation>
    </message>
    <message>
        <source>The scale is out of range. That of a counter must be above 0.</source>
        <translation>Der Faktor liegt außerhalb des Bereichs. Der eines Zählers muss über 0 liegen.</translation>
    </message>
    <message>
        <source>A unit has at most 16 characters.</source>
        <translation>Eine Einheit hat höchstens 16 Zeichen.</translation>
    </message>
    <message>
        <source>A .proto file can describe at most %1 TLVs.</source>
        <translation>Eine .proto-Datei kann höchstens %1 TLVs beschreiben.</translation>
    </message>
    <message>
        <source>“%1” is no TLV. A vendor&apos;s is written like e32473.16, with its enterprise number and its subtype.</source>
        <translation>„%1“ ist kein TLV. Das eines Herstellers schreibt sich wie e32473.16, mit Unternehmensnummer und Untertyp.</translation>
    </message>
    <message>
        <source>After a field of the health gate, write :low or :high for the way in which it is worse.</source>
        <translation>Schreiben Sie nach einem Feld der Zustandsprüfung :low oder :high für die schlechtere Richtung.</translation>
    </message>
    <message>
        <source>The health gate watches at most %1 fields.</source>
        <translation>Die Zustandsprüfung überwacht höchstens %1 Felder.</translation>
    </message>
    <message>
        <source>A rollout that has started keeps its image, targets, method, block size, canaries and watched fields. Abort it and start another.</source>
        <translation>Ein begonnener Rollout behält Image, Ziele, Methode, Blockgröße, Pilotgeräte und überwachte Felder. Brechen Sie ihn ab und starten Sie einen neuen.</translation>
    </message>
    <message>
        <source>The waves up to %1% have begun, and must stay.</source>
        <translation>Die Wellen bis %1 % haben begonnen und müssen bleiben.</translation>
    </message>
    <message>
        <source>No field “%1” has been added. There are: %2.</source>
        <translation>Ein Feld „%1“ wurde nicht hinzugefügt. Es gibt: %2.</translation>
    </message>
    <message>
        <source>The group observation has ended.</source>
        <translation>Die Gruppenbeobachtung ist beendet.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Blocks are nested more than %1 deep.</source>
        <translation>Blöcke sind mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>%1 imports itself, directly or through other files.</source>
        <translation>%1 importiert sich selbst, direkt oder über andere Dateien.</translation>
    </message>
    <message>
        <source>These imports were not found: %1.</source>
        <translation>Diese Importe wurden nicht gefunden: %1.</translation>
    </message>
    <message>
        <source>TLV %1 is CSMP&apos;s own %2. A vendor&apos;s TLV is written like e32473.16.</source>
        <translation>TLV %1 ist %2 von CSMP selbst. Das TLV eines Herstellers schreibt sich wie e32473.16.</translation>
    </message>
    <message>
        <source>There is no message “%1”. The files have: %2.</source>
        <translation>Es gibt keine Nachricht „%1“. Die Dateien haben: %2.</translation>
    </message>
    <message>
        <source>“%1” can mean any of these: %2.</source>
        <translation>„%1“ kann jede von diesen bedeuten: %2.</translation>
    </message>
    <message>
        <source>A .proto file and its imports can be at most %1 files, with 1 MiB in all.</source>
        <translation>Eine .proto-Datei und ihre Importe dürfen höchstens %1 Dateien mit zusammen 1 MiB sein.</translation>
    </message>
    <message>
        <source>%1 has no message.</source>
        <translation>%1 hat keine Nachricht.</translation>
    </message>
    <message>
        <source>Name one of the fields of %1: %2.</source>
        <translation>Nennen Sie eines der Felder von %1: %2.</translation>
    </message>
    <message>
        <source>The type of TLV %1 is not known. Load its .proto file first.</source>
        <translation>Der Typ von TLV %1 ist unbekannt. Laden Sie zuerst seine .proto-Datei.</translation>
    </message>
    <message>
        <source>%1 is not a number, a flag or a text.</source>
        <translation>%1 ist weder Zahl noch Schalter noch Text.</translation>
    </message>
    <message>
        <source>There is no “%1”. Only a counter has a part, which is .daily.</source>
        <translation>Es gibt kein „%1“. Nur ein Zähler hat einen Teil, nämlich .daily.</translation>
    </message>
    <message>
        <source>“%1” needs a number such as 3.5, or * for any value.</source>
        <translation>„%1“ braucht eine Zahl wie 3.5 oder * für jeden Wert.</translation>
    </message>
    <message>
        <source>“%1” is not a number that devices have. Such are %2 and field.NAME.</source>
        <translation>„%1“ ist keine Zahl, die Geräte haben. Solche sind %2 und field.NAME.</translation>
    </message>
    <message>
        <source>Reboots</source>
        <translation>Neustarts</translation>
    </message>
    <message>
        <source>a day</source>
        <translation>pro Tag</translation>
    </message>
    <message>
        <source>Missed reports</source>
        <translation>Ausgebliebene Berichte</translation>
    </message>
    <message>
        <source>Parent changes</source>
        <translation>Elternwechsel</translation>
    </message>
    <message>
        <source>In the last day</source>
        <translation>Am letzten Tag</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Not in the reports of</source>
        <translation>Nicht in den Berichten von</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>TLVs</source>
        <translation>TLVs</translation>
    </message>
    <message>
        <source>The reports of these groups do not have %1: %2.</source>
        <translation>Den Berichten dieser Gruppen fehlt %1: %2.</translation>
    </message>
    <message>
        <source>%1, last day</source>
        <translation>%1, letzter Tag</translation>
    </message>
    <message>
        <source>Version %1 is worse. %2: %3, against %4 on the other versions.</source>
        <translation>Version %1 ist schlechter. %2: %3, gegenüber %4 bei den anderen Versionen.</translation>
    </message>
    <message>
        <source>Version %1 does better than the others in some measures, and worse in none.</source>
        <translation>Version %1 ist in manchen Maßen besser als die anderen und in keinem schlechter.</translation>
    </message>
    <message>
        <source>Version %1 does about as well as the others.</source>
        <translation>Version %1 ist etwa so gut wie die anderen.</translation>
    </message>
    <message>
        <source>No like devices run another version than %1, so it cannot be compared.</source>
        <translation>Keine gleichartigen Geräte haben eine andere Version als %1, daher fehlt der Vergleich.</translation>
    </message>
    <message>
        <source>Too little has been seen of version %1 to judge it.</source>
        <translation>Von Version %1 wurde für ein Urteil zu wenig gesehen.</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>%1 by PAN</source>
        <translation>%1 nach PAN</translation>
    </message>
    <message>
        <source>%1 by group</source>
        <translation>%1 nach Gruppe</translation>
    </message>
    <message>
        <source>%1 by firmware</source>
        <translation>%1 nach Firmware</translation>
    </message>
    <message>
        <source>%1 in PAN %2</source>
        <translation>%1 in PAN %2</translation>
    </message>
    <message>
        <source>Devices by %1</source>
        <translation>Geräte nach %1</translation>
    </message>
    <message>
        <source>%1: the lowest</source>
        <translation>%1: die niedrigsten</translation>
    </message>
    <message>
        <source>%1: the highest</source>
        <translation>%1: die höchsten</translation>
    </message>
    <message>
        <source>Registrations and reports</source>
        <translation>Registrierungen und Berichte</translation>
    </message>
    <message>
        <source>Rebooted in the last day</source>
        <translation>In 24 h neu gestartet</translation>
    </message>
    <message>
        <source>Missed over 10 reports</source>
        <translation>Über 10 Berichte fehlen</translation>
    </message>
    <message>
        <source>Number of devices</source>
        <translation>Zahl der Geräte</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Never heard from</source>
        <translation>Nie gehört</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>On unicast</source>
        <translation>Per Unicast</translation>
    </message>
    <message>
        <source>Cannot be told</source>
        <translation>Nicht erkennbar</translation>
    </message>
    <message numerus="yes">
        <source>The roll call has ended after %Ln round(s).</source>
        <translation>
            <numerusform>Der Appell endete nach %Ln Runde.</numerusform>
            <numerusform>Der Appell endete nach %Ln Runden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The roll call has made %Ln round(s) so far.</source>
        <translation>
            <numerusform>Der Appell hatte bisher %Ln Runde.</numerusform>
            <numerusform>Der Appell hatte bisher %Ln Runden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Confirmed: %1. On unicast: %2. Never heard from: %3. Cannot be told: %4.</source>
        <translation>Bestätigt: %1. Per Unicast: %2. Nie gehört: %3. Nicht erkennbar: %4.</translation>
    </message>
    <message>
        <source>Listeners draw lots for each round, and one has a chance of %1% not to have been drawn yet.</source>
        <translation>Die Hörer losen für jede Runde, und jeder wurde mit einer Wahrscheinlichkeit von %1 % noch nicht gezogen.</translation>
    </message>
    <message>
        <source>A device that was never heard from may still listen: its confirmation can be lost, or come through a proxy. A confirmation shows that a device gets the value, and not that it uses it.</source>
        <translation>Ein nie gehörtes Gerät kann dennoch zuhören: Seine Bestätigung kann verloren gehen oder über einen Proxy kommen. Eine Bestätigung zeigt, dass ein Gerät den Wert erhält, nicht dass es ihn verwendet.</translation>
    </message>
    <message>
        <source>Devices are told by their addresses, so one without an address of its own cannot be.</source>
        <translation>Geräte werden an ihren Adressen erkannt, also keines ohne eigene Adresse.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other address(es) have confirmed.</source>
        <translation>
            <numerusform>%Ln weitere Adresse hat bestätigt.</numerusform>
            <numerusform>%Ln weitere Adressen haben bestätigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Watched fields</source>
        <translation>Überwachte Felder</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Nothing was reported in this time.</source>
        <translation>In dieser Zeit wurde nichts gemeldet.</translation>
    </message>
    <message>
        <source>From %1 of the %2 devices.</source>
        <translation>Von %1 der %2 Geräte.</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>pro Sekunde</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrierungen</translation>
    </message>
    <message>
        <source>lost, %</source>
        <translation>verloren, %</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>round trip, ms</source>
        <translation>Umlaufzeit, ms</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95. Perzentil</translation>
    </message>
    <message>
        <source>observers</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Estimated observers</source>
        <translation>Geschätzte Beobachter</translation>
    </message>
    <message>
        <source>Pin to a dashboard</source>
        <translation>An ein Dashboard heften</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Angeheftet</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>Dashboard</translation>
    </message>
    <message>
        <source>A new name makes a new one.</source>
        <translation>Ein neuer Name legt ein neues an.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Pin to a dashboard…</source>
        <translation>An ein Dashboard heften…</translation>
    </message>
    <message>
        <source>Top ten</source>
        <translation>Top Ten</translation>
    </message>
    <message>
        <source>No device has a value.</source>
        <translation>Kein Gerät hat einen Wert.</translation>
    </message>
    <message>
        <source>The latest values</source>
        <translation>Die neuesten Werte</translation>
    </message>
    <message>
        <source>Add a field…</source>
        <translation>Feld hinzufügen…</translation>
    </message>
    <message>
        <source>No field has been added yet.</source>
        <translation>Es wurde noch kein Feld hinzugefügt.</translation>
    </message>
    <message>
        <source>Device makers&apos; TLVs</source>
        <translation>TLVs der Gerätehersteller</translation>
    </message>
    <message>
        <source>Load a .proto file to give a vendor&apos;s TLVs their names, types and forms.</source>
        <translation>Laden Sie eine .proto-Datei, um den TLVs eines Herstellers Namen, Typen und Formulare zu geben.</translation>
    </message>
    <message>
        <source>Load a .proto file…</source>
        <translation>.proto-Datei laden…</translation>
    </message>
    <message>
        <source>Any number in a TLV, or a reading of an observed resource, can be a field. It is then a column, a filter term such as field.battery&lt;3.3, a history, a threshold and a colour on the map.</source>
        <translation>Jede Zahl in einem TLV und jeder Messwert einer beobachteten Ressource kann ein Feld sein. Es ist dann eine Spalte, ein Filterausdruck wie field.battery&lt;3.3, ein Verlauf, ein Schwellwert und eine Farbe auf der Karte.</translation>
    </message>
    <message>
        <source>Remove the field %1?</source>
        <translation>Das Feld %1 entfernen?</translation>
    </message>
    <message>
        <source>Its values and its history are lost. Its TLV stays in the reports.</source>
        <translation>Seine Werte und sein Verlauf gehen verloren. Sein TLV bleibt in den Berichten.</translation>
    </message>
    <message>
        <source>Unload %1?</source>
        <translation>%1 entladen?</translation>
    </message>
    <message>
        <source>Its TLVs are then shown as bytes. Fields that were made from them go on working.</source>
        <translation>Ihre TLVs erscheinen dann als Bytes. Daraus gemachte Felder funktionieren weiter.</translation>
    </message>
    <message>
        <source>Unload</source>
        <translation>Entladen</translation>
    </message>
    <message>
        <source>Add its TLV to the reports…</source>
        <translation>Sein TLV zu den Berichten hinzufügen…</translation>
    </message>
    <message>
        <source>Unload…</source>
        <translation>Entladen…</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>Vorschlag: %1</translation>
    </message>
    <message>
        <source>TLV</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>Its name in SenML or JSON, or the path of a resource that is one number.</source>
        <translation>Sein Name in SenML oder JSON oder der Pfad einer Ressource, die eine einzelne Zahl ist.</translation>
    </message>
    <message>
        <source>Filters call it field.NAME.</source>
        <translation>In Filtern heißt es field.NAME.</translation>
    </message>
    <message>
        <source>A counter only rises, and its increase is charted.</source>
        <translation>Ein Zähler steigt nur, und sein Zuwachs wird gezeichnet.</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplizieren mit</translation>
    </message>
    <message>
        <source>Such as 0.001, from millivolts to volts.</source>
        <translation>Etwa 0.001, von Millivolt zu Volt.</translation>
    </message>
    <message>
        <source>Of several</source>
        <translation>Von mehreren</translation>
    </message>
    <message>
        <source>If a report has the value more than once.</source>
        <translation>Wenn ein Bericht den Wert mehrmals enthält.</translation>
    </message>
    <message>
        <source>%1 must be a number.</source>
        <translation>%1 muss eine Zahl sein.</translation>
    </message>
    <message>
        <source>A TLV</source>
        <translation>Ein TLV</translation>
    </message>
    <message>
        <source>An observed resource</source>
        <translation>Eine beobachtete Ressource</translation>
    </message>
    <message>
        <source>The usual</source>
        <translation>Wie üblich</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>Der erste</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>Der letzte</translation>
    </message>
    <message>
        <source>Add its TLV to the reports?</source>
        <translation>Sein TLV zu den Berichten hinzufügen?</translation>
    </message>
    <message>
        <source>Add to the reports</source>
        <translation>Zu den Berichten hinzufügen</translation>
    </message>
    <message>
        <source>Until they do, the field only gets a value when a device is asked for the TLV. Each of their devices is sent the new list after its next report, and its reports get longer.</source>
        <translation>Bis dahin erhält das Feld nur einen Wert, wenn ein Gerät nach dem TLV gefragt wird. Jedes ihrer Geräte bekommt die neue Liste nach seinem nächsten Bericht, und seine Berichte werden länger.</translation>
    </message>
    <message>
        <source>Load a .proto file</source>
        <translation>Eine .proto-Datei laden</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>The maker&apos;s enterprise number, and the subtype. For a further TLV, load the file again.</source>
        <translation>Die Unternehmensnummer des Herstellers und der Untertyp. Für ein weiteres TLV laden Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Edit the plan of rollout %1</source>
        <translation>Den Plan von Rollout %1 ändern</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Also compare</source>
        <translation>Auch vergleichen</translation>
    </message>
    <message>
        <source>Added fields. Higher is worse, or lower after :low.</source>
        <translation>Hinzugefügte Felder. Höher ist schlechter, nach :low niedriger.</translation>
    </message>
    <message>
        <source>Who hears %1?</source>
        <translation>Wer hört %1?</translation>
    </message>
    <message>
        <source>Start a roll call</source>
        <translation>Appell starten</translation>
    </message>
    <message>
        <source>For at most</source>
        <translation>Für höchstens</translation>
    </message>
    <message>
        <source>It asks at the pace of the slowest PAN, and goes on when this is closed.</source>
        <translation>Er fragt im Takt des langsamsten PAN und läuft weiter, wenn dies geschlossen wird.</translation>
    </message>
    <message>
        <source>A roll call sends the value again and again, and asks a few listeners to confirm each time.</source>
        <translation>Ein Appell sendet den Wert immer wieder und bittet jedes Mal einige Hörer um Bestätigung.</translation>
    </message>
    <message>
        <source>These are the first 1,000.</source>
        <translation>Dies sind die ersten 1.000.</translation>
    </message>
    <message>
        <source>Save these devices, up to 50,000</source>
        <translation>Diese Geräte speichern, bis zu 50.000</translation>
    </message>
    <message>
        <source>The devices that should hear it; empty for all</source>
        <translation>Die Geräte, die ihn hören sollten; leer für alle</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>HTTP API on</source>
        <translation>HTTP-API auf</translation>
    </message>
    <message>
        <source>Send the next key&apos;s certificate to devices whose profile takes it</source>
        <translation>Das Zertifikat des nächsten Schlüssels an Geräte senden, deren Profil es annimmt</translation>
    </message>
    <message>
        <source>Its first line is the key&apos;s passphrase, or the token&apos;s PIN</source>
        <translation>Ihre erste Zeile ist die Passphrase des Schlüssels oder die PIN des Tokens</translation>
    </message>
    <message>
        <source>The private key as PEM, DER or PKCS#12; or a pkcs11: URI</source>
        <translation>Der private Schlüssel als PEM, DER oder PKCS#12; oder eine pkcs11:-URI</translation>
    </message>
    <message>
        <source>The key has this certificate already, so the subject is not used.</source>
        <translation>Der Schlüssel hat bereits dieses Zertifikat, daher wird der Inhaber nicht verwendet.</translation>
    </message>
    <message>
        <source>PEM, the point in hex, a C array, a certificate or a signing request</source>
        <translation>PEM, der Punkt in Hex, ein C-Array, ein Zertifikat oder eine Zertifikatsanforderung</translation>
    </message>
    <message>
        <source>Of a new certificate or request, such as “CN=Meter NMS,O=City Power”</source>
        <translation>Eines neuen Zertifikats oder einer Anforderung, etwa „CN=Meter NMS,O=City Power“</translation>
    </message>
    <message>
        <source>Keep a certificate for the key with it</source>
        <translation>Ein Zertifikat beim Schlüssel aufbewahren</translation>
    </message>
    <message>
        <source>In PEM or DER form</source>
        <translation>Im PEM- oder DER-Format</translation>
    </message>
    <message>
        <source>This is not a PKCS#11 URI, such as pkcs11:token=fleet;object=csmp.</source>
        <translation>Das ist keine PKCS#11-URI wie pkcs11:token=fleet;object=csmp.</translation>
    </message>
    <message>
        <source>The token has failed: %1.</source>
        <translation>Das Token meldet einen Fehler: %1.</translation>
    </message>
    <message>
        <source>Register the token&apos;s module with p11-kit, and give the PIN as the passphrase. The URI cannot have module-path or pin-source.</source>
        <translation>Registrieren Sie das Modul des Tokens bei p11-kit und geben Sie die PIN als Passphrase an. Die URI darf weder module-path noch pin-source enthalten.</translation>
    </message>
    <message>
        <source>No such token is present in a module that p11-kit knows.</source>
        <translation>In keinem Modul, das p11-kit kennt, ist ein solches Token vorhanden.</translation>
    </message>
    <message>
        <source>The URI fits several tokens. Add its token= or serial=.</source>
        <translation>Die URI passt auf mehrere Tokens. Ergänzen Sie token= oder serial=.</translation>
    </message>
    <message>
        <source>The token shows no such private key. Most show none without their PIN.</source>
        <translation>Das Token zeigt keinen solchen privaten Schlüssel. Die meisten zeigen ohne PIN keinen.</translation>
    </message>
    <message>
        <source>The URI fits several keys. Add its object= or id=.</source>
        <translation>Die URI passt auf mehrere Schlüssel. Ergänzen Sie object= oder id=.</translation>
    </message>
    <message>
        <source>The token has neither a public key on P-256 nor a certificate for this key.</source>
        <translation>Das Token hat zu diesem Schlüssel weder einen öffentlichen Schlüssel auf P-256 noch ein Zertifikat.</translation>
    </message>
    <message>
        <source>The token does not answer.</source>
        <translation>Das Token antwortet nicht.</translation>
    </message>
    <message>
        <source>The token signs too slowly.</source>
        <translation>Das Token signiert zu langsam.</translation>
    </message>
    <message>
        <source>The token&apos;s private key does not belong to the public key.</source>
        <translation>Der private Schlüssel des Tokens gehört nicht zum öffentlichen Schlüssel.</translation>
    </message>
    <message>
        <source>The HTTP API cannot use the certificate, and only works on loopback.</source>
        <translation>Die HTTP-API kann das Zertifikat nicht verwenden und arbeitet nur auf Loopback.</translation>
    </message>
    <message>
        <source>Give a token in the header “Authorization: Bearer TOKEN”.</source>
        <translation>Geben Sie ein Token im Header „Authorization: Bearer TOKEN“ an.</translation>
    </message>
    <message>
        <source>The HTTP API has been turned off.</source>
        <translation>Die HTTP-API wurde ausgeschaltet.</translation>
    </message>
    <message>
        <source>Send the body whole, with a Content-Length.</source>
        <translation>Senden Sie den Inhalt am Stück, mit Content-Length.</translation>
    </message>
    <message>
        <source>The request is larger than %1 MiB.</source>
        <translation>Die Anfrage ist größer als %1 MiB.</translation>
    </message>
    <message>
        <source>This token has too many requests under way.</source>
        <translation>Für dieses Token laufen zu viele Anfragen.</translation>
    </message>
    <message>
        <source>The request has not arrived in time.</source>
        <translation>Die Anfrage ist nicht rechtzeitig angekommen.</translation>
    </message>
    <message>
        <source>The service&apos;s reply cannot be read.</source>
        <translation>Die Antwort des Dienstes ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The service has not answered within %1. A change may still have been made.</source>
        <translation>Der Dienst hat nicht innerhalb von %1 geantwortet. Eine Änderung kann trotzdem erfolgt sein.</translation>
    </message>
    <message>
        <source>It must have at least %1 characters, or be off.</source>
        <translation>Es muss mindestens %1 Zeichen haben oder off sein.</translation>
    </message>
    <message>
        <source>Webhook secret</source>
        <translation>Webhook-Geheimnis</translation>
    </message>
    <message>
        <source>What is posted to any webhook is signed with this; or off.</source>
        <translation>Damit wird signiert, was an Webhooks gesendet wird; oder off.</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>Er antwortet nicht.</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>%1 reports were left out, because the MQTT broker did not take them in time.</source>
        <translation>%1 Berichte wurden ausgelassen, weil der MQTT-Broker sie nicht rechtzeitig angenommen hat.</translation>
    </message>
    <message>
        <source>Events are not reaching the MQTT broker: %1</source>
        <translation>Ereignisse erreichen den MQTT-Broker nicht: %1</translation>
    </message>
    <message>
        <source>The MQTT broker was away for so long that events have expired before it got them.</source>
        <translation>Der MQTT-Broker war so lange fort, dass Ereignisse verfallen sind, bevor er sie bekam.</translation>
    </message>
    <message>
        <source>It must be a URL such as mqtts://user:password@broker.example.org/meshdeck, or off.</source>
        <translation>Es muss eine URL wie mqtts://user:password@broker.example.org/meshdeck oder off sein.</translation>
    </message>
    <message>
        <source>It must be the absolute path of a file at the service&apos;s machine, or off.</source>
        <translation>Es muss der absolute Pfad einer Datei auf dem Rechner des Dienstes oder off sein.</translation>
    </message>
    <message>
        <source>MQTT</source>
        <translation>MQTT</translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation>MQTT-Broker</translation>
    </message>
    <message>
        <source>The event stream is published there, such as mqtts://user:password@host/prefix; or off.</source>
        <translation>Dort wird der Ereignisstrom veröffentlicht, etwa mqtts://user:password@host/prefix; oder off.</translation>
    </message>
    <message>
        <source>Broker&apos;s authority</source>
        <translation>CA des Brokers</translation>
    </message>
    <message>
        <source>A PEM file that the broker&apos;s certificate is checked against; off for the system&apos;s authorities.</source>
        <translation>Eine PEM-Datei, gegen die das Zertifikat des Brokers geprüft wird; off für die des Systems.</translation>
    </message>
    <message>
        <source>Publish reports</source>
        <translation>Berichte veröffentlichen</translation>
    </message>
    <message>
        <source>A device&apos;s fields also go to the broker with each report.</source>
        <translation>Mit jedem Bericht gehen auch die Felder des Geräts an den Broker.</translation>
    </message>
    <message>
        <source>There is no X.509 certificate.</source>
        <translation>Es ist kein X.509-Zertifikat enthalten.</translation>
    </message>
    <message>
        <source>The certificate is for another key.</source>
        <translation>Das Zertifikat gehört zu einem anderen Schlüssel.</translation>
    </message>
    <message>
        <source>Give a certificate, or the subject of a new one or of a signing request.</source>
        <translation>Geben Sie ein Zertifikat an oder den Inhaber eines neuen oder einer Zertifikatsanforderung.</translation>
    </message>
    <message>
        <source>Made a signing request for the key.</source>
        <translation>Zertifikatsanforderung für den Schlüssel erstellt.</translation>
    </message>
    <message>
        <source>Gave the signing key a certificate.</source>
        <translation>Dem Signaturschlüssel ein Zertifikat gegeben.</translation>
    </message>
    <message>
        <source>Give a file or a token&apos;s URI, not both.</source>
        <translation>Geben Sie eine Datei oder die URI eines Tokens an, nicht beides.</translation>
    </message>
    <message>
        <source>Registrations and commands are waiting for the signing key&apos;s token. %1</source>
        <translation>Registrierungen und Befehle warten auf das Token des Signaturschlüssels. %1</translation>
    </message>
    <message>
        <source>This idempotency key has been used for another request.</source>
        <translation>Dieser Idempotenzschlüssel wurde für eine andere Anfrage verwendet.</translation>
    </message>
    <message>
        <source>The request has been carried out. Its reply was secret or large, and has not been kept.</source>
        <translation>Die Anfrage wurde ausgeführt. Ihre Antwort war geheim oder groß und wurde nicht aufbewahrt.</translation>
    </message>
    <message>
        <source>A request with this idempotency key is still under way.</source>
        <translation>Eine Anfrage mit diesem Idempotenzschlüssel läuft noch.</translation>
    </message>
    <message>
        <source>For programs with a token, such as [::]:8443; or off. It uses TLS except on loopback.</source>
        <translation>Für Programme mit Token, etwa [::]:8443; oder off. Außer auf Loopback wird TLS verwendet.</translation>
    </message>
    <message>
        <source>Ask for at most %1 entries at a time.</source>
        <translation>Fragen Sie höchstens %1 Einträge auf einmal ab.</translation>
    </message>
    <message>
        <source>“after” must be the “next” of an earlier page in the same order.</source>
        <translation>„after“ muss das „next“ einer früheren Seite in derselben Reihenfolge sein.</translation>
    </message>
    <message>
        <source>There is no such device.</source>
        <translation>Ein solches Gerät gibt es nicht.</translation>
    </message>
    <message>
        <source>This route takes no body.</source>
        <translation>Diese Route nimmt keinen Inhalt an.</translation>
    </message>
    <message>
        <source>The body is nested more than %1 deep.</source>
        <translation>Der Inhalt ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The body is not JSON: %1, at byte %2.</source>
        <translation>Der Inhalt ist kein JSON: %1, bei Byte %2.</translation>
    </message>
    <message>
        <source>The body must be a JSON object.</source>
        <translation>Der Inhalt muss ein JSON-Objekt sein.</translation>
    </message>
    <message>
        <source>This route has no parameter “%1”.</source>
        <translation>Diese Route hat keinen Parameter „%1“.</translation>
    </message>
    <message>
        <source>“%1” is given twice, with different values.</source>
        <translation>„%1“ ist zweimal mit verschiedenen Werten angegeben.</translation>
    </message>
    <message>
        <source>This would act on every device. Name a filter or EIDs, or add all=true to the URL.</source>
        <translation>Das würde jedes Gerät betreffen. Nennen Sie einen Filter oder EIDs, oder ergänzen Sie all=true in der URL.</translation>
    </message>
    <message>
        <source>The URL must be percent-encoded UTF-8. Write a percent sign as %25.</source>
        <translation>Die URL muss prozentkodiertes UTF-8 sein. Schreiben Sie ein Prozentzeichen als %25.</translation>
    </message>
    <message>
        <source>There is no such route. GET /api/v1/openapi.json lists them.</source>
        <translation>Eine solche Route gibt es nicht. GET /api/v1/openapi.json listet sie auf.</translation>
    </message>
    <message>
        <source>The methods of this path are: %1.</source>
        <translation>Die Methoden dieses Pfads sind: %1.</translation>
    </message>
    <message>
        <source>Rows of routers are passed over, since they do not speak CSMP (%1).</source>
        <translation>Zeilen von Routern werden übergangen, da sie kein CSMP sprechen (%1).</translation>
    </message>
    <message>
        <source>The next key has no certificate. Make one with: key export --next --format x509</source>
        <translation>Der nächste Schlüssel hat kein Zertifikat. Erstellen Sie eines mit: key export --next --format x509</translation>
    </message>
    <message>
        <source>The next key&apos;s certificate has %1 bytes, and a device takes %2.</source>
        <translation>Das Zertifikat des nächsten Schlüssels hat %1 Bytes, ein Gerät nimmt %2 an.</translation>
    </message>
    <message>
        <source>Nothing was sent: its profile “%1” takes no certificate.</source>
        <translation>Nichts wurde gesendet: Sein Profil „%1“ nimmt kein Zertifikat an.</translation>
    </message>
    <message>
        <source>A subject is a name of up to 64 characters, or a list such as “CN=Meter NMS,O=City Power”.</source>
        <translation>Ein Inhaber ist ein Name mit bis zu 64 Zeichen oder eine Liste wie „CN=Meter NMS,O=City Power“.</translation>
    </message>
    <message>
        <source>The key has a passphrase. Give it to `key import` with --passphrase-file.</source>
        <translation>Der Schlüssel hat eine Passphrase. Geben Sie sie `key import` mit --passphrase-file.</translation>
    </message>
    <message>
        <source>The passphrase does not open the key.</source>
        <translation>Die Passphrase öffnet den Schlüssel nicht.</translation>
    </message>
    <message>
        <source>A file with a key has at most %1 KiB.</source>
        <translation>Eine Schlüsseldatei hat höchstens %1 KiB.</translation>
    </message>
    <message>
        <source>This is a Java keystore. Convert it with: keytool -importkeystore -deststoretype PKCS12</source>
        <translation>Das ist ein Java-Keystore. Wandeln Sie ihn um mit: keytool -importkeystore -deststoretype PKCS12</translation>
    </message>
    <message>
        <source>There is no private key in PEM, DER or PKCS#12 form.</source>
        <translation>Es ist kein privater Schlüssel im Format PEM, DER oder PKCS#12 enthalten.</translation>
    </message>
    <message>
        <source>The stream ends before the cursor %1. It may have been restored from a backup. Read the present state again, and go on from now.</source>
        <translation>Der Strom endet vor dem Cursor %1. Vielleicht wurde er aus einer Sicherung wiederhergestellt. Lesen Sie den aktuellen Zustand neu und fahren Sie ab jetzt fort.</translation>
    </message>
    <message>
        <source>The cursor %1 has expired: the entries up to %2 have been deleted. Read the present state again, and go on from the cursor 0.</source>
        <translation>Der Cursor %1 ist verfallen: Die Einträge bis %2 wurden gelöscht. Lesen Sie den aktuellen Zustand neu und fahren Sie ab dem Cursor 0 fort.</translation>
    </message>
    <message>
        <source>Send the next key</source>
        <translation>Nächsten Schlüssel senden</translation>
    </message>
    <message>
        <source>Takes a new certificate</source>
        <translation>Nimmt ein neues Zertifikat an</translation>
    </message>
    <message>
        <source>In SignatureSettings (TLV 79).</source>
        <translation>In SignatureSettings (TLV 79).</translation>
    </message>
    <message>
        <source>Send it to the devices…</source>
        <translation>An die Geräte senden…</translation>
    </message>
    <message>
        <source>1. Make the next key, and put it in your devices: with new firmware, or by sending it to those whose profile takes a certificate.</source>
        <translation>1. Erzeugen Sie den nächsten Schlüssel und bringen Sie ihn in Ihre Geräte: mit neuer Firmware oder durch Senden an die, deren Profil ein Zertifikat annimmt.</translation>
    </message>
    <message>
        <source>Send the next key?</source>
        <translation>Den nächsten Schlüssel senden?</translation>
    </message>
    <message numerus="yes">
        <source>It goes to up to %Ln device(s). One that takes it no longer accepts the present key.</source>
        <translation>
            <numerusform>Er geht an bis zu %Ln Gerät. Wer ihn annimmt, akzeptiert den jetzigen Schlüssel nicht mehr.</numerusform>
            <numerusform>Er geht an bis zu %Ln Geräte. Wer ihn annimmt, akzeptiert den jetzigen Schlüssel nicht mehr.</numerusform>
        </translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Rule %1 is not used. %2</source>
        <translation>Regel %1 wird nicht verwendet. %2</translation>
    </message>
    <message>
        <source>In OpenSCHC&apos;s JSON, or RFC 9363&apos;s JSON or XML</source>
        <translation>Im JSON von OpenSCHC oder im JSON oder XML von RFC 9363</translation>
    </message>
    <message>
        <source>Make rules for the IPv6 and UDP headers too</source>
        <translation>Auch Regeln für die IPv6- und UDP-Header erstellen</translation>
    </message>
    <message>
        <source>Several sheets hold EIDs: %1. Choose one with --sheet.</source>
        <translation>Mehrere Blätter enthalten EIDs: %1. Wählen Sie eines mit --sheet.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read.</source>
        <translation>Das Blatt „%1“ wird gelesen.</translation>
    </message>
    <message>
        <source>Add or update devices from CSV, xlsx or GeoJSON: all rows, or none</source>
        <translation>Geräte aus CSV, xlsx oder GeoJSON hinzufügen oder aktualisieren: alle Zeilen oder keine</translation>
    </message>
    <message>
        <source>Of a workbook, by its name or number</source>
        <translation>Einer Arbeitsmappe, nach Name oder Nummer</translation>
    </message>
    <message>
        <source>Write devices to a CSV or GeoJSON file; - is standard output</source>
        <translation>Geräte in eine CSV- oder GeoJSON-Datei schreiben; - ist die Standardausgabe</translation>
    </message>
    <message>
        <source>Without it, a name that ends in .geojson means GeoJSON</source>
        <translation>Ohne Angabe bedeutet ein Name auf .geojson GeoJSON</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Ort: %1</translation>
    </message>
    <message>
        <source>Send and ask for blocks of so many bytes</source>
        <translation>Blöcke mit so vielen Bytes senden und anfordern</translation>
    </message>
    <message>
        <source>A block has 16, 32, 64, 128, 256, 512 or 1024 bytes.</source>
        <translation>Ein Block hat 16, 32, 64, 128, 256, 512 oder 1024 Bytes.</translation>
    </message>
    <message>
        <source>of the link type %1</source>
        <translation>mit dem Verbindungstyp %1</translation>
    </message>
    <message>
        <source>without IP</source>
        <translation>ohne IP</translation>
    </message>
    <message>
        <source>without UDP</source>
        <translation>ohne UDP</translation>
    </message>
    <message>
        <source>with headers that are cut or damaged</source>
        <translation>mit abgeschnittenen oder beschädigten Headern</translation>
    </message>
    <message>
        <source>fragments of packets that never became whole</source>
        <translation>Fragmente von Paketen, die nie vollständig wurden</translation>
    </message>
    <message>
        <source>radio frames without 6LoWPAN</source>
        <translation>Funkrahmen ohne 6LoWPAN</translation>
    </message>
    <message>
        <source>encrypted radio frames</source>
        <translation>verschlüsselte Funkrahmen</translation>
    </message>
    <message>
        <source>with an unknown kind of 6LoWPAN</source>
        <translation>mit einer unbekannten Art von 6LoWPAN</translation>
    </message>
    <message>
        <source>Frames that were passed over (%1).</source>
        <translation>Übergangene Rahmen (%1).</translation>
    </message>
    <message>
        <source>%1 is not a pcap or pcapng file. Unpack it first if it is packed with anything but gzip.</source>
        <translation>%1 ist keine pcap- oder pcapng-Datei. Entpacken Sie sie zuerst, wenn sie nicht mit gzip gepackt ist.</translation>
    </message>
    <message>
        <source>%1 holds frames of the link type %2. Meshdeck reads Ethernet, Linux cooked, raw IP, loopback and IEEE 802.15.4.</source>
        <translation>%1 enthält Rahmen des Verbindungstyps %2. Meshdeck liest Ethernet, Linux cooked, rohes IP, Loopback und IEEE 802.15.4.</translation>
    </message>
    <message>
        <source>%1 has no packets.</source>
        <translation>%1 enthält keine Pakete.</translation>
    </message>
    <message>
        <source>Some addresses are shown without their prefix, which 6LoWPAN has left to a context.</source>
        <translation>Einige Adressen werden ohne ihr Präfix gezeigt, das 6LoWPAN einem Kontext überlassen hat.</translation>
    </message>
    <message>
        <source>it ends inside a packet</source>
        <translation>sie endet mitten in einem Paket</translation>
    </message>
    <message>
        <source>a length is impossible</source>
        <translation>eine Länge ist unmöglich</translation>
    </message>
    <message>
        <source>it has too many interfaces</source>
        <translation>sie hat zu viele Schnittstellen</translation>
    </message>
    <message>
        <source>a packet names an interface that is not described</source>
        <translation>ein Paket nennt eine Schnittstelle, die nicht beschrieben ist</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 GiB</source>
        <translation>sie ergibt entpackt mehr als %1 GiB</translation>
    </message>
    <message>
        <source>The server took the first block for the whole body: it answered %1.</source>
        <translation>Der Server hat den ersten Block für den ganzen Inhalt gehalten: Er antwortete mit %1.</translation>
    </message>
    <message>
        <source>not one point</source>
        <translation>kein einzelner Punkt</translation>
    </message>
    <message>
        <source>These columns were recognised by their values: %1.</source>
        <translation>Diese Spalten wurden an ihren Werten erkannt: %1.</translation>
    </message>
    <message>
        <source>These columns look like a position, and are only kept as text: %1. A position must be in degrees of WGS 84.</source>
        <translation>Diese Spalten sehen wie eine Position aus und werden nur als Text behalten: %1. Eine Position muss in Grad nach WGS 84 angegeben sein.</translation>
    </message>
    <message>
        <source>“%1” is not a position in WGS 84, such as POINT (11.5 48.1) or 48.1, 11.5.</source>
        <translation>„%1“ ist keine Position nach WGS 84 wie POINT (11.5 48.1) oder 48.1, 11.5.</translation>
    </message>
    <message>
        <source>This is an old Excel file, or one with a password. Save it as xlsx without one, or as CSV.</source>
        <translation>Dies ist eine alte Excel-Datei oder eine mit Kennwort. Speichern Sie sie als xlsx ohne Kennwort oder als CSV.</translation>
    </message>
    <message>
        <source>The file is packed with gzip. Unpack it first.</source>
        <translation>Die Datei ist mit gzip gepackt. Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>This ZIP file is no xlsx workbook. Unpack it, or save it as xlsx or CSV.</source>
        <translation>Diese ZIP-Datei ist keine xlsx-Arbeitsmappe. Entpacken Sie sie, oder speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The sheet is too large.</source>
        <translation>Das Blatt ist zu groß.</translation>
    </message>
    <message>
        <source>A document type is not allowed.</source>
        <translation>Ein Dokumenttyp ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>The workbook cannot be read, in %1: %2</source>
        <translation>Die Arbeitsmappe kann nicht gelesen werden, in %1: %2</translation>
    </message>
    <message>
        <source>The formula in %1 has not been calculated. Open the file in a spreadsheet, and save it.</source>
        <translation>Die Formel in %1 wurde nicht berechnet. Öffnen Sie die Datei in einer Tabellenkalkulation, und speichern Sie sie.</translation>
    </message>
    <message>
        <source>The workbook has no sheet “%1”. It has: %2.</source>
        <translation>Die Arbeitsmappe hat kein Blatt „%1“. Sie hat: %2.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: %1.</source>
        <translation>Die Datei ist beschädigt oder abgeschnitten: %1.</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MiB.</source>
        <translation>Die Datei ergibt entpackt mehr als %1 MiB.</translation>
    </message>
    <message>
        <source>Its phantom request has another body.</source>
        <translation>Ihre Phantomanfrage hat einen anderen Inhalt.</translation>
    </message>
    <message>
        <source>Its phantom request accepts another format.</source>
        <translation>Ihre Phantomanfrage akzeptiert ein anderes Format.</translation>
    </message>
    <message>
        <source>No packet has the measurement option. UDP datagrams: %1. CoAP requests and responses among them: %2.</source>
        <translation>Kein Paket hat die Messoption. UDP-Datagramme: %1. Davon CoAP-Anfragen und -Antworten: %2.</translation>
    </message>
    <message>
        <source>The LwM2M TLVs are cut short, or do not fit together.</source>
        <translation>Die LwM2M-TLVs sind abgeschnitten oder passen nicht zusammen.</translation>
    </message>
    <message>
        <source>LwM2M TLV does not tell whether these are whole numbers, fractions or text, so they give no value: %1.</source>
        <translation>LwM2M-TLV sagt nicht, ob dies ganze Zahlen, Brüche oder Text sind, daher ergeben sie keinen Wert: %1.</translation>
    </message>
    <message>
        <source>LwM2M&apos;s JSON is an object with the list “e”.</source>
        <translation>Das JSON von LwM2M ist ein Objekt mit der Liste „e“.</translation>
    </message>
    <message>
        <source>Only the first %1 names and the newest %2 earlier values are read.</source>
        <translation>Nur die ersten %1 Namen und die neuesten %2 früheren Werte werden gelesen.</translation>
    </message>
    <message>
        <source>It is not an object.</source>
        <translation>Er ist kein Objekt.</translation>
    </message>
    <message>
        <source>Its field “%1” must be understood, and is unknown.</source>
        <translation>Sein Feld „%1“ muss verstanden werden und ist unbekannt.</translation>
    </message>
    <message>
        <source>Its field “%1” has a value of the wrong type.</source>
        <translation>Sein Feld „%1“ hat einen Wert vom falschen Typ.</translation>
    </message>
    <message>
        <source>It is of the SenML version %1, which is unknown.</source>
        <translation>Er hat die unbekannte SenML-Version %1.</translation>
    </message>
    <message>
        <source>The SenML cannot be used because of its record %1. %2</source>
        <translation>Das SenML ist wegen seines Datensatzes %1 nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>The rule is kept as it is.</source>
        <translation>Die Regel bleibt unverändert erhalten.</translation>
    </message>
    <message>
        <source>Its rule %1 cannot be used. %2</source>
        <translation>Seine Regel %1 ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>Meshdeck does not know the field %1.</source>
        <translation>Meshdeck kennt das Feld %1 nicht.</translation>
    </message>
    <message>
        <source>With an unknown field</source>
        <translation>Mit unbekanntem Feld</translation>
    </message>
    <message>
        <source>Rule %1 can only be written in the format that it came in. %2</source>
        <translation>Regel %1 kann nur in dem Format geschrieben werden, in dem sie kam. %2</translation>
    </message>
    <message>
        <source>The elements are nested too deeply.</source>
        <translation>Die Elemente sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>There is more than one set of rules. Give each its own file.</source>
        <translation>Es gibt mehr als einen Regelsatz. Geben Sie jedem eine eigene Datei.</translation>
    </message>
    <message>
        <source>The XML cannot be read at line %1: %2</source>
        <translation>Das XML ist in Zeile %1 nicht lesbar: %2</translation>
    </message>
    <message>
        <source>These are no SCHC rules: the XML has no element “schc”.</source>
        <translation>Dies sind keine SCHC-Regeln: Das XML hat kein Element „schc“.</translation>
    </message>
    <message>
        <source>None of the capture&apos;s datagrams matches the filter.</source>
        <translation>Kein Datagramm des Mitschnitts passt zum Filter.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Abgeschnitten</translation>
    </message>
    <message>
        <source>The datagram&apos;s code or port is not CoAP&apos;s.</source>
        <translation>Code oder Port des Datagramms passen nicht zu CoAP.</translation>
    </message>
    <message>
        <source>Only %1 of its %2 bytes were captured.</source>
        <translation>Nur %1 seiner %2 Bytes wurden mitgeschnitten.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) left out: not CoAP, cut, or beyond the first %1.</source>
        <translation>
            <numerusform>%Ln Datagramm ausgelassen: kein CoAP, abgeschnitten oder nach den ersten %1.</numerusform>
            <numerusform>%Ln Datagramme ausgelassen: kein CoAP, abgeschnitten oder nach den ersten %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)</source>
        <translation>Mitschnitte (*.pcap *.pcapng *.cap *.gz);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>No service is running on %1.</source>
        <translation>Auf %1 läuft kein Dienst.</translation>
    </message>
    <message>
        <source>The service belongs to another user or container. Stop it there.</source>
        <translation>Der Dienst gehört einem anderen Benutzer oder Container. Beenden Sie ihn dort.</translation>
    </message>
    <message>
        <source>The service has not stopped within a minute.</source>
        <translation>Der Dienst hat sich nicht binnen einer Minute beendet.</translation>
    </message>
    <message>
        <source>Stop the service that runs on the data directory</source>
        <translation>Den Dienst beenden, der auf dem Datenverzeichnis läuft</translation>
    </message>
    <message>
        <source>%1 cannot be started.</source>
        <translation>%1 lässt sich nicht starten.</translation>
    </message>
    <message>
        <source>The service has not started in the background. %1</source>
        <translation>Der Dienst ist im Hintergrund nicht gestartet. %1</translation>
    </message>
    <message numerus="yes">
        <source>The packets of %Ln device(s) cannot be decompressed. Assign the rules that the devices hold.</source>
        <translation>
            <numerusform>Die Pakete von %Ln Gerät lassen sich nicht dekomprimieren. Weisen Sie die Regeln zu, die das Gerät hat.</numerusform>
            <numerusform>Die Pakete von %Ln Geräten lassen sich nicht dekomprimieren. Weisen Sie die Regeln zu, die die Geräte haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved the group %1.</source>
        <translation>Gruppe %1 gespeichert.</translation>
    </message>
    <message>
        <source>Nobody can reach this value. Give “Standard CoAP” an address in the settings.</source>
        <translation>Niemand erreicht diesen Wert. Geben Sie „Standard-CoAP“ in den Einstellungen eine Adresse.</translation>
    </message>
    <message>
        <source>Changed the PAN %1.</source>
        <translation>PAN %1 geändert.</translation>
    </message>
    <message>
        <source>Ask for at most %1 addresses.</source>
        <translation>Fragen Sie nach höchstens %1 Adressen.</translation>
    </message>
    <message>
        <source>Devices that send to the present address are cut off.</source>
        <translation>Geräte, die an die jetzige Adresse senden, werden abgeschnitten.</translation>
    </message>
    <message>
        <source>Registration limit</source>
        <translation>Höchstzahl der Registrierungen</translation>
    </message>
    <message>
        <source>Any device that can reach the service may join the fleet.</source>
        <translation>Jedes Gerät, das den Dienst erreicht, darf der Flotte beitreten.</translation>
    </message>
    <message>
        <source>Devices that listen on another port get no command and no update.</source>
        <translation>Geräte, die auf einem anderen Port hören, erhalten keine Befehle und keine Updates.</translation>
    </message>
    <message>
        <source>Devices that send to the present path are cut off.</source>
        <translation>Geräte, die an den jetzigen Pfad senden, werden abgeschnitten.</translation>
    </message>
    <message>
        <source>Devices that use another path get no command and no update.</source>
        <translation>Geräte mit einem anderen Pfad erhalten keine Befehle und keine Updates.</translation>
    </message>
    <message>
        <source>While it has a URL, devices that register are sent there, and are lost to this service.</source>
        <translation>Solange hier eine URL steht, werden Geräte bei der Registrierung dorthin geschickt und gehen diesem Dienst verloren.</translation>
    </message>
    <message>
        <source>A shorter time cuts off devices whose clocks are wrong. A longer one lets commands be replayed for longer.</source>
        <translation>Eine kürzere Zeit schneidet Geräte mit falscher Uhr ab. Mit einer längeren lassen sich Befehle länger wiedereinspielen.</translation>
    </message>
    <message>
        <source>Notification spacing</source>
        <translation>Abstand der Benachrichtigungen</translation>
    </message>
    <message>
        <source>The transmissions that a packet is expected to need. RPL counts 128 for each; some devices have another scale.</source>
        <translation>Die Zahl der Sendeversuche, die ein Paket voraussichtlich braucht. RPL zählt 128 für jeden; manche Geräte haben eine andere Skala.</translation>
    </message>
    <message>
        <source>Devices behind a relay are cut off while it is silent.</source>
        <translation>Geräte hinter einem Relais sind abgeschnitten, solange es schweigt.</translation>
    </message>
    <message>
        <source>No other device is known to route through this selection.</source>
        <translation>Soweit bekannt, routet kein anderes Gerät über diese Auswahl.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other device(s) route through this selection, and are cut off while it is silent.</source>
        <translation>
            <numerusform>%Ln weiteres Gerät routet über diese Auswahl und ist abgeschnitten, solange sie schweigt.</numerusform>
            <numerusform>%Ln weitere Geräte routen über diese Auswahl und sind abgeschnitten, solange sie schweigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the rules without a check?</source>
        <translation>Regeln ohne Prüfung ändern?</translation>
    </message>
    <message>
        <source>Change the rules</source>
        <translation>Regeln ändern</translation>
    </message>
    <message numerus="yes">
        <source>Change the rules that %Ln device(s) use?</source>
        <translation>
            <numerusform>Die Regeln ändern, die %Ln Gerät verwendet?</numerusform>
            <numerusform>Die Regeln ändern, die %Ln Geräte verwenden?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) hold other rules, and will be cut off.</source>
        <translation>
            <numerusform>%Ln Gerät hat andere Regeln und wird abgeschnitten.</numerusform>
            <numerusform>%Ln Geräte haben andere Regeln und werden abgeschnitten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Meshdeck does not send rules to devices. What they compress with a rule that differs here cannot be read until both sides hold the same rules again.</source>
        <translation>Meshdeck sendet keine Regeln an Geräte. Was sie mit einer Regel komprimieren, die hier abweicht, ist unlesbar, bis beide Seiten wieder dieselben Regeln haben.</translation>
    </message>
    <message>
        <source>About Meshdeck</source>
        <translation>Über Meshdeck</translation>
    </message>
    <message>
        <source>Version %1, with Qt %2</source>
        <translation>Version %1, mit Qt %2</translation>
    </message>
    <message>
        <source>The console for meters, street lights and sensors that speak CSMP.</source>
        <translation>Die Konsole für Zähler, Straßenleuchten und Sensoren, die CSMP sprechen.</translation>
    </message>
    <message>
        <source>Meshdeck is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Meshdeck ist freie Software unter der GNU General Public License, Version 3 oder später. Es gibt keine Gewährleistung.</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lizenz</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>Überall</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Meshdeck manual</source>
        <translation>Meshdeck-Handbuch (englisch)</translation>
    </message>
    <message>
        <source>No page has that text.</source>
        <translation>Keine Seite enthält diesen Text.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get “%2” in place of “%1” at once.</source>
        <translation>
            <numerusform>Etwa %Ln Beobachter erhält sofort „%2“ statt „%1“.</numerusform>
            <numerusform>Etwa %Ln Beobachter erhalten sofort „%2“ statt „%1“.</numerusform>
        </translation>
    </message>
    <message>
        <source>It loses its Group OSCORE protection, so anyone on the network can read and forge it.</source>
        <translation>Der Wert verliert seinen Schutz durch Group OSCORE. Jeder im Netz kann ihn dann lesen und fälschen.</translation>
    </message>
    <message numerus="yes">
        <source>Of about %Ln observer(s), those without the new group&apos;s keys are cut off.</source>
        <translation>
            <numerusform>Etwa %Ln Beobachter wird abgeschnitten, wenn ihm die Schlüssel der neuen Gruppe fehlen.</numerusform>
            <numerusform>Von etwa %Ln Beobachtern werden die ohne die Schlüssel der neuen Gruppe abgeschnitten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1?</source>
        <translation>%1 ändern?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln running rollout(s) would wait.</source>
        <translation>
            <numerusform>%Ln laufender Rollout würde warten.</numerusform>
            <numerusform>%Ln laufende Rollouts würden warten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep watching the fleet?</source>
        <translation>Die Flotte weiter überwachen?</translation>
    </message>
    <message>
        <source>The service runs inside this console.</source>
        <translation>Der Dienst läuft in dieser Konsole.</translation>
    </message>
    <message numerus="yes">
        <source>If it stops, %Ln device(s) are not watched and no alarm is sent.</source>
        <translation>
            <numerusform>Endet er, wird %Ln Gerät nicht überwacht und kein Alarm gesendet.</numerusform>
            <numerusform>Endet er, werden %Ln Geräte nicht überwacht und kein Alarm gesendet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the service</source>
        <translation>Dienst beenden</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Leave it running</source>
        <translation>Weiterlaufen lassen</translation>
    </message>
    <message>
        <source>If you leave it running, it goes on in the background until this machine shuts down or you run “meshdeck-cli stop”. The next console connects to it.</source>
        <translation>Wenn Sie ihn weiterlaufen lassen, arbeitet er im Hintergrund, bis dieser Rechner herunterfährt oder Sie „meshdeck-cli stop“ ausführen. Die nächste Konsole verbindet sich mit ihm.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Setting · %1</source>
        <translation>Einstellung · %1</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>This console</source>
        <translation>Diese Konsole</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Device · %1</source>
        <translation>Gerät · %1</translation>
    </message>
    <message>
        <source>Nothing has arrived yet. Check that the border router has a route to this machine, and that no firewall holds back UDP to %1.</source>
        <translation>Noch ist nichts angekommen. Prüfen Sie, ob der Border-Router eine Route zu diesem Rechner hat und keine Firewall UDP an %1 zurückhält.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) have arrived.</source>
        <translation>
            <numerusform>%Ln Datagramm ist angekommen.</numerusform>
            <numerusform>%Ln Datagramme sind angekommen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) are refused because they are not in the inventory. Admit them below.</source>
        <translation>
            <numerusform>%Ln Gerät wird abgewiesen, weil es nicht im Inventar steht. Lassen Sie es unten zu.</numerusform>
            <numerusform>%Ln Geräte werden abgewiesen, weil sie nicht im Inventar stehen. Lassen Sie sie unten zu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) have been answered, and have not reported yet. If that lasts, they hold another key, their clock is wrong, or the answer does not reach them.</source>
        <translation>
            <numerusform>%Ln Gerät hat eine Antwort bekommen und noch nicht berichtet. Bleibt das so, hat es einen anderen Schlüssel, seine Uhr geht falsch, oder die Antwort erreicht es nicht.</numerusform>
            <numerusform>%Ln Geräte haben eine Antwort bekommen und noch nicht berichtet. Bleibt das so, haben sie einen anderen Schlüssel, ihre Uhr geht falsch, oder die Antwort erreicht sie nicht.</numerusform>
        </translation>
    </message>
    <message>
        <source>A request was not for CSMP&apos;s /r or /c. If devices put a path in front, set “Base path”. The last: %1</source>
        <translation>Eine Anfrage galt nicht /r oder /c von CSMP. Wenn Geräte einen Pfad voranstellen, setzen Sie „Basispfad“. Die letzte: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) could not be read. The last: %1</source>
        <translation>
            <numerusform>%Ln Datagramm war unlesbar: %1</numerusform>
            <numerusform>%Ln Datagramme waren unlesbar. Das letzte: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln report(s) came with another manager&apos;s session. Their devices are told to register.</source>
        <translation>
            <numerusform>%Ln Bericht kam mit der Sitzung eines anderen Managers. Sein Gerät wird zur Registrierung aufgefordert.</numerusform>
            <numerusform>%Ln Berichte kamen mit der Sitzung eines anderen Managers. Ihre Geräte werden zur Registrierung aufgefordert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) could not be sent. This machine may have no route back into the mesh.</source>
        <translation>
            <numerusform>%Ln Antwort ließ sich nicht senden. Diesem Rechner fehlt vielleicht die Route zurück ins Mesh.</numerusform>
            <numerusform>%Ln Antworten ließen sich nicht senden. Diesem Rechner fehlt vielleicht die Route zurück ins Mesh.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not an EID: it has %Ln hex digit(s), not 16.</source>
        <translation>
            <numerusform>„%1“ ist keine EID: Sie hat %Ln Hexziffer statt 16.</numerusform>
            <numerusform>„%1“ ist keine EID: Sie hat %Ln Hexziffern statt 16.</numerusform>
        </translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Live, going back %1</source>
        <translation>Live, %1 zurück</translation>
    </message>
    <message>
        <source>Ended</source>
        <comment>before a time</comment>
        <translation>Ende</translation>
    </message>
    <message>
        <source>A silence can name at most %1 devices. Write a filter that describes the selected ones, such as by their PAN, group or label.</source>
        <translation>Eine Stummschaltung kann höchstens %1 Geräte einzeln nennen. Schreiben Sie einen Filter, der die ausgewählten beschreibt, etwa nach PAN, Gruppe oder Label.</translation>
    </message>
    <message>
        <source>There is no token yet.</source>
        <translation>Es gibt noch kein Token.</translation>
    </message>
</context>
<context>
    <name>meshdeck::api::Client</name>
    <message>
        <source>The connection to the service was lost.</source>
        <translation>Die Verbindung zum Dienst ging verloren.</translation>
    </message>
    <message>
        <source>The service is not running.</source>
        <translation>Der Dienst läuft nicht.</translation>
    </message>
    <message>
        <source>The request is larger than %1 MiB.</source>
        <translation>Die Anfrage ist größer als %1 MiB.</translation>
    </message>
    <message>
        <source>The service&apos;s reply cannot be read.</source>
        <translation>Die Antwort des Dienstes ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The service has not answered within %1. A change may still have been made.</source>
        <translation>Der Dienst hat nicht innerhalb von %1 geantwortet. Eine Änderung kann trotzdem erfolgt sein.</translation>
    </message>
</context>
<context>
    <name>meshdeck::api::Router</name>
    <message>
        <source>The reply is larger than %1 MiB. Ask for less.</source>
        <translation>Die Antwort ist größer als %1 MiB. Fragen Sie weniger ab.</translation>
    </message>
    <message>
        <source>The running service does not know %1. It may be an older version.</source>
        <translation>Der laufende Dienst kennt %1 nicht. Er ist vielleicht eine ältere Version.</translation>
    </message>
    <message>
        <source>The request cannot be read.</source>
        <translation>Die Anfrage ist nicht lesbar.</translation>
    </message>
    <message>
        <source>An idempotency key has at most %1 bytes.</source>
        <translation>Ein Idempotenzschlüssel hat höchstens %1 Bytes.</translation>
    </message>
</context>
<context>
    <name>meshdeck::console::Console</name>
    <message>
        <source>Sign in at %1</source>
        <translation>Bei %1 anmelden</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Empty if an authority has signed its certificate</source>
        <translation>Leer, wenn eine Zertifizierungsstelle sein Zertifikat signiert hat</translation>
    </message>
    <message>
        <source>This console is not signed in.</source>
        <translation>Diese Konsole ist nicht angemeldet.</translation>
    </message>
    <message>
        <source>Sign in…</source>
        <translation>Anmelden…</translation>
    </message>
    <message>
        <source>%1 The console keeps trying.</source>
        <translation>%1 Die Konsole versucht es weiter.</translation>
    </message>
    <message>
        <source>The service has stopped. The console goes on when it is back; trying again runs it in this console.</source>
        <translation>Der Dienst wurde beendet. Die Konsole macht weiter, sobald er zurück ist; ein erneuter Versuch führt ihn in dieser Konsole aus.</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Zertifikatsfingerabdruck</translation>
    </message>
    <message>
        <source>The fleet is not being watched. %1</source>
        <translation>Die Flotte wird nicht überwacht. %1</translation>
    </message>
    <message>
        <source>The service is moving to the background. This window closes when it runs there.</source>
        <translation>Der Dienst wechselt in den Hintergrund. Dieses Fenster schließt sich, sobald er dort läuft.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ActivityCard</name>
    <message>
        <source>Registrations and reports</source>
        <translation>Registrierungen und Berichte</translation>
    </message>
    <message>
        <source>5 min</source>
        <translation>5 min</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ArrivalsCard</name>
    <message>
        <source>What arrives</source>
        <translation>Was ankommt</translation>
    </message>
    <message>
        <source>Show the packets</source>
        <translation>Pakete zeigen</translation>
    </message>
    <message>
        <source>The service is not listening, so nothing can arrive.</source>
        <translation>Der Dienst hört auf keiner Adresse, daher kann nichts ankommen.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::AvailabilityCard</name>
    <message>
        <source>Availability, last 7 days</source>
        <translation>Verfügbarkeit, letzte 7 Tage</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>%1, %2 points</source>
        <translation>%1, %2 Punkte</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ChangesCard</name>
    <message>
        <source>Since you last looked</source>
        <translation>Seit Ihrem letzten Blick</translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s) opened</source>
        <translation>
            <numerusform>%Ln Vorfall begonnen</numerusform>
            <numerusform>%Ln Vorfälle begonnen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s) ended</source>
        <translation>
            <numerusform>%Ln Vorfall beendet</numerusform>
            <numerusform>%Ln Vorfälle beendet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other alarm(s)</source>
        <translation>
            <numerusform>%Ln anderer Alarm</numerusform>
            <numerusform>%Ln andere Alarme</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln firmware change(s)</source>
        <translation>
            <numerusform>%Ln Firmware-Wechsel</numerusform>
            <numerusform>%Ln Firmware-Wechsel</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unplanned reboot(s)</source>
        <translation>
            <numerusform>%Ln ungeplanter Neustart</numerusform>
            <numerusform>%Ln ungeplante Neustarts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln action(s) by operators</source>
        <translation>
            <numerusform>%Ln Aktion von Bedienern</numerusform>
            <numerusform>%Ln Aktionen von Bedienern</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nichts hat sich geändert.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ColourBox</name>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>Farbe: %1</translation>
    </message>
    <message>
        <source>Availability, 7 days</source>
        <translation>Verfügbarkeit, 7 Tage</translation>
    </message>
    <message>
        <source>Another field or a property…</source>
        <translation>Anderes Feld oder Eigenschaft…</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>Colour by a field</source>
        <translation>Nach einem Feld färben</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Färben</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>As in a filter, such as prop.feeder</source>
        <translation>Wie in einem Filter, etwa prop.feeder</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::CommandPalette</name>
    <message>
        <source>Find anything</source>
        <translation>Alles finden</translation>
    </message>
    <message>
        <source>A page, action, device, PAN or setting</source>
        <translation>Seite, Aktion, Gerät, PAN oder Einstellung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>↑ and ↓ choose, Enter opens, Esc closes.</source>
        <translation>↑ und ↓ wählen, Eingabe öffnet, Esc schließt.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Nichts passt.</translation>
    </message>
    <message numerus="yes">
        <source>List all %Ln device(s) that match</source>
        <translation>
            <numerusform>%Ln passendes Gerät auflisten</numerusform>
            <numerusform>Alle %Ln passenden Geräte auflisten</numerusform>
        </translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::CompressionPage</name>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>Werkbank</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>Einsparung</translation>
    </message>
    <message>
        <source>Learn rules…</source>
        <translation>Regeln lernen…</translation>
    </message>
    <message>
        <source>Import a rule file…</source>
        <translation>Regeldatei importieren…</translation>
    </message>
    <message>
        <source>Write them…</source>
        <translation>Selbst schreiben…</translation>
    </message>
    <message>
        <source>Every byte is airtime</source>
        <translation>Jedes Byte ist Sendezeit</translation>
    </message>
    <message>
        <source>With SCHC, a device and the service share rules, and send only what those do not already say. Meshdeck learns such rules from your traffic, and reads OpenSCHC&apos;s and RFC 9363&apos;s files.</source>
        <translation>Mit SCHC teilen Gerät und Dienst Regeln und senden nur, was diese nicht schon sagen. Meshdeck lernt solche Regeln aus Ihrem Verkehr und liest die Dateien von OpenSCHC und RFC 9363.</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>Zuweisen…</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Regelsatz</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Sätze</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Export for OpenSCHC…</source>
        <translation>Für OpenSCHC exportieren…</translation>
    </message>
    <message>
        <source>Export by RFC 9363…</source>
        <translation>Nach RFC 9363 exportieren…</translation>
    </message>
    <message>
        <source>Export the rules</source>
        <translation>Regeln exportieren</translation>
    </message>
    <message>
        <source>Remove this set…</source>
        <translation>Diesen Satz entfernen…</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Für %1.</translation>
    </message>
    <message>
        <source>Not saved.</source>
        <translation>Nicht gespeichert.</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Ein Name ist nötig.</translation>
    </message>
    <message>
        <source>There is already a set “%1”.</source>
        <translation>Es gibt bereits einen Satz „%1“.</translation>
    </message>
    <message>
        <source>New rule set</source>
        <translation>Neuer Regelsatz</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Import a rule file</source>
        <translation>Regeldatei importieren</translation>
    </message>
    <message>
        <source>Remove the rule set %1?</source>
        <translation>Regelsatz %1 entfernen?</translation>
    </message>
    <message>
        <source>Unless you have exported them, its rules are gone.</source>
        <translation>Ohne Export sind seine Regeln verloren.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>Rule files (*.json *.xml);;All files (*)</source>
        <translation>Regeldateien (*.json *.xml);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ConnectCard</name>
    <message>
        <source>Put these in your devices</source>
        <translation>Dies gehört auf Ihre Geräte</translation>
    </message>
    <message>
        <source>Address of the service</source>
        <translation>Adresse des Dienstes</translation>
    </message>
    <message>
        <source>The service is not listening</source>
        <translation>Der Dienst empfängt nicht</translation>
    </message>
    <message>
        <source>The NMS address. Choose one that the mesh can reach.</source>
        <translation>Die NMS-Adresse. Wählen Sie eine, die das Mesh erreicht.</translation>
    </message>
    <message>
        <source>Copy the address</source>
        <translation>Adresse kopieren</translation>
    </message>
    <message>
        <source>The public key, with which they check the service&apos;s signatures.</source>
        <translation>Der öffentliche Schlüssel, mit dem sie die Signaturen des Dienstes prüfen.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DashboardsPage</name>
    <message>
        <source>Dashboards</source>
        <translation>Dashboards</translation>
    </message>
    <message>
        <source>Add a panel…</source>
        <translation>Kachel hinzufügen…</translation>
    </message>
    <message>
        <source>This dashboard is empty</source>
        <translation>Dieses Dashboard ist leer</translation>
    </message>
    <message>
        <source>Add a panel, or pin a chart of another page with the pin above it.</source>
        <translation>Fügen Sie eine Kachel hinzu oder heften Sie ein Diagramm einer anderen Seite mit der Nadel darüber an.</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>Dashboard</translation>
    </message>
    <message>
        <source>Wall screen</source>
        <translation>Wandbildschirm</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>New dashboard…</source>
        <translation>Neues Dashboard…</translation>
    </message>
    <message>
        <source>New dashboard</source>
        <translation>Neues Dashboard</translation>
    </message>
    <message>
        <source>Make a copy…</source>
        <translation>Kopie anlegen…</translation>
    </message>
    <message>
        <source>Copy the dashboard</source>
        <translation>Das Dashboard kopieren</translation>
    </message>
    <message>
        <source>Always open with this span</source>
        <translation>Immer mit diesem Zeitraum öffnen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Fields…</source>
        <translation>Felder…</translation>
    </message>
    <message>
        <source>Delete or reset…</source>
        <translation>Löschen oder zurücksetzen…</translation>
    </message>
    <message>
        <source>Remove the panel “%1”?</source>
        <translation>Die Kachel „%1“ entfernen?</translation>
    </message>
    <message>
        <source>It goes from this dashboard in every console. Its data stays.</source>
        <translation>Sie verschwindet in jeder Konsole von diesem Dashboard. Ihre Daten bleiben.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>There is a dashboard of that name already.</source>
        <translation>Ein Dashboard dieses Namens gibt es schon.</translation>
    </message>
    <message>
        <source>Import a dashboard</source>
        <translation>Ein Dashboard importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Export the dashboard</source>
        <translation>Das Dashboard exportieren</translation>
    </message>
    <message>
        <source>Delete the dashboard %1?</source>
        <translation>Das Dashboard %1 löschen?</translation>
    </message>
    <message>
        <source>It goes from every console. One that comes with Meshdeck goes back to how it came.</source>
        <translation>Es verschwindet aus jeder Konsole. Ein mitgeliefertes kehrt in seinen ursprünglichen Zustand zurück.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DatagramCard</name>
    <message>
        <source>Datagrams since start</source>
        <translation>Datagramme seit Start</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Read from the socket</source>
        <translation>Vom Socket gelesen</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Answers and requests</source>
        <translation>Antworten und Anfragen</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgewiesen</translation>
    </message>
    <message>
        <source>Registrations of devices that are not in the inventory</source>
        <translation>Registrierungen von Geräten, die nicht im Inventar sind</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>Wiederholt</translation>
    </message>
    <message>
        <source>Copies of a datagram already received</source>
        <translation>Kopien eines bereits empfangenen Datagramms</translation>
    </message>
    <message>
        <source>No session</source>
        <translation>Keine Sitzung</translation>
    </message>
    <message>
        <source>Reports under a SessionID that no device has</source>
        <translation>Berichte unter einer SessionID, die kein Gerät hat</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Fehlerhaft</translation>
    </message>
    <message>
        <source>Not valid CoAP or CSMP</source>
        <translation>Kein gültiges CoAP oder CSMP</translation>
    </message>
    <message>
        <source>Dropped unread because the service was overloaded</source>
        <translation>Ungelesen verworfen, weil der Dienst überlastet war</translation>
    </message>
    <message>
        <source>Unsent</source>
        <translation>Ungesendet</translation>
    </message>
    <message>
        <source>Turned down by the operating system, for example for want of a route</source>
        <translation>Vom Betriebssystem abgewiesen, etwa mangels Route</translation>
    </message>
    <message>
        <source>Dropped (overload)</source>
        <translation>Verworfen (Überlast)</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceActions</name>
    <message>
        <source>Ping…</source>
        <translation>Ping…</translation>
    </message>
    <message>
        <source>Trace the route</source>
        <translation>Route verfolgen</translation>
    </message>
    <message>
        <source>Show in the directory</source>
        <translation>Im Verzeichnis zeigen</translation>
    </message>
    <message>
        <source>Observe a resource…</source>
        <translation>Ressource beobachten…</translation>
    </message>
    <message>
        <source>Show traffic</source>
        <translation>Verkehr zeigen</translation>
    </message>
    <message>
        <source>Show events</source>
        <translation>Ereignisse zeigen</translation>
    </message>
    <message>
        <source>Read or write TLVs…</source>
        <translation>TLVs lesen oder schreiben…</translation>
    </message>
    <message>
        <source>Compare history…</source>
        <translation>Verlauf vergleichen…</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>Labels…</translation>
    </message>
    <message>
        <source>Configuration group…</source>
        <translation>Konfigurationsgruppe…</translation>
    </message>
    <message>
        <source>Compression rules…</source>
        <translation>Kompressionsregeln…</translation>
    </message>
    <message>
        <source>Reboot…</source>
        <translation>Neu starten…</translation>
    </message>
    <message numerus="yes">
        <source>Reboot %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln Gerät neu starten?</numerusform>
            <numerusform>%Ln Geräte neu starten?</numerusform>
        </translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Redirect to another NMS…</source>
        <translation>Zu einem anderen NMS umleiten…</translation>
    </message>
    <message>
        <source>Retire…</source>
        <translation>Stilllegen…</translation>
    </message>
    <message>
        <source>Bring back from retirement…</source>
        <translation>Wieder in Betrieb nehmen…</translation>
    </message>
    <message numerus="yes">
        <source>Ping %Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät anpingen</numerusform>
            <numerusform>%Ln Geräte anpingen</numerusform>
        </translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Have them ping</source>
        <translation>Sie pingen an</translation>
    </message>
    <message>
        <source>An IP address; or empty to time them from here</source>
        <translation>Eine IP-Adresse; oder leer, um von hier zu messen</translation>
    </message>
    <message numerus="yes">
        <source>Redirect %Ln device(s) to another NMS</source>
        <translation>
            <numerusform>%Ln Gerät zu einem anderen NMS umleiten</numerusform>
            <numerusform>%Ln Geräte zu einem anderen NMS umleiten</numerusform>
        </translation>
    </message>
    <message>
        <source>Redirect</source>
        <translation>Umleiten</translation>
    </message>
    <message>
        <source>Its URL</source>
        <translation>Dessen URL</translation>
    </message>
    <message>
        <source>Only at their next registration</source>
        <translation>Erst bei ihrer nächsten Registrierung</translation>
    </message>
    <message>
        <source>This service loses them, and only the other can send them back.</source>
        <translation>Dieser Dienst verliert sie, und nur der andere kann sie zurückschicken.</translation>
    </message>
    <message numerus="yes">
        <source>History of %Ln device(s)</source>
        <translation>
            <numerusform>Verlauf von %Ln Gerät</numerusform>
            <numerusform>Verlauf von %Ln Geräten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Labels of %Ln device(s)</source>
        <translation>
            <numerusform>Labels von %Ln Gerät</numerusform>
            <numerusform>Labels von %Ln Geräten</numerusform>
        </translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Separated by commas</source>
        <translation>Durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message numerus="yes">
        <source>Configuration group of %Ln device(s)</source>
        <translation>
            <numerusform>Konfigurationsgruppe von %Ln Gerät</numerusform>
            <numerusform>Konfigurationsgruppe von %Ln Geräten</numerusform>
        </translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Zuweisen</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Each gets the group&apos;s settings when it next reports.</source>
        <translation>Jedes erhält die Einstellungen der Gruppe beim nächsten Bericht.</translation>
    </message>
    <message>
        <source>None (evict)</source>
        <translation>Keine (austragen)</translation>
    </message>
    <message numerus="yes">
        <source>Retire %Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät stilllegen</numerusform>
            <numerusform>%Ln Geräte stilllegen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Bring back %Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät wieder in Betrieb nehmen</numerusform>
            <numerusform>%Ln Geräte wieder in Betrieb nehmen</numerusform>
        </translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Stilllegen</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>In Betrieb nehmen</translation>
    </message>
    <message>
        <source>A retired device keeps its record and history, raises no alarms, and is refused if it registers.</source>
        <translation>Ein stillgelegtes Gerät behält Daten und Verlauf, löst keine Alarme aus und wird bei einer Registrierung abgewiesen.</translation>
    </message>
    <message>
        <source>Those that are retired may register again.</source>
        <translation>Die stillgelegten dürfen sich wieder registrieren.</translation>
    </message>
    <message>
        <source>Push the group&apos;s configuration</source>
        <translation>Konfiguration der Gruppe senden</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Auf der Karte zeigen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Configure</source>
        <translation>Konfigurieren</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Verwalten</translation>
    </message>
    <message>
        <source>Commands wait a day for unreachable devices</source>
        <translation>Befehle warten einen Tag auf unerreichbare Geräte</translation>
    </message>
    <message>
        <source>Read the present values</source>
        <translation>Aktuelle Werte lesen</translation>
    </message>
    <message>
        <source>Measure loss and delay…</source>
        <translation>Verlust und Laufzeit messen…</translation>
    </message>
    <message>
        <source>Update firmware…</source>
        <translation>Firmware aktualisieren…</translation>
    </message>
    <message>
        <source>A device is silent until it has joined the mesh again, which can take many minutes.</source>
        <translation>Ein Gerät schweigt, bis es dem Mesh wieder beigetreten ist. Das kann viele Minuten dauern.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceDialog</name>
    <message>
        <source>Edit device</source>
        <translation>Gerät bearbeiten</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>16 hex digits, with or without : or -</source>
        <translation>16 Hexziffern, mit oder ohne : oder -</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Optional, separated by commas</source>
        <translation>Optional, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Empty deletes it</source>
        <translation>Leer löscht sie</translation>
    </message>
    <message>
        <source>New property</source>
        <translation>Neue Eigenschaft</translation>
    </message>
    <message>
        <source>Such as address=12 Mill Lane</source>
        <translation>Etwa address=Mühlweg 12</translation>
    </message>
    <message>
        <source>Write a new property as its name, an equals sign and its value.</source>
        <translation>Schreiben Sie eine neue Eigenschaft als Name, Gleichheitszeichen und Wert.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceMover</name>
    <message>
        <source>Undo the move</source>
        <translation>Verschieben zurücknehmen</translation>
    </message>
    <message>
        <source>%1 was moved by %2.</source>
        <translation>%1 wurde um %2 verschoben.</translation>
    </message>
    <message>
        <source>%1 has a position now.</source>
        <translation>%1 hat jetzt eine Position.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicePane</name>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrierungen</translation>
    </message>
    <message>
        <source>TLVs</source>
        <translation>TLVs</translation>
    </message>
    <message>
        <source>Asking the device…</source>
        <translation>Gerät wird gefragt…</translation>
    </message>
    <message>
        <source>Answered in %1 ms</source>
        <translation>Antwort in %1 ms</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Verlauf</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceTableView</name>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicesPage</name>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Copy rows</source>
        <translation>Zeilen kopieren</translation>
    </message>
    <message>
        <source>Copy EIDs</source>
        <translation>EIDs kopieren</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>Im Mesh zeigen</translation>
    </message>
    <message>
        <source>Remove from the inventory…</source>
        <translation>Aus dem Inventar entfernen…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Import devices</source>
        <translation>Geräte importieren</translation>
    </message>
    <message>
        <source>Export this view…</source>
        <translation>Diese Ansicht exportieren…</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät exportieren</numerusform>
            <numerusform>%Ln Geräte exportieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>Meine Geräte verbinden</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>Filter löschen</translation>
    </message>
    <message>
        <source>No devices yet</source>
        <translation>Noch keine Geräte</translation>
    </message>
    <message>
        <source>No device matches</source>
        <translation>Kein Gerät passt</translation>
    </message>
    <message>
        <source>The list fills as soon as one does.</source>
        <translation>Die Liste füllt sich, sobald eines passt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 selected · %2</source>
        <translation>%1 ausgewählt · %2</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Commands that wait, and those that are done</source>
        <translation>Wartende und erledigte Befehle</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Search the inventory&apos;s addresses</source>
        <translation>In den Anschriften des Inventars suchen</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Make a column of any value that devices report</source>
        <translation>Aus jedem gemeldeten Wert eine Spalte machen</translation>
    </message>
    <message>
        <source>Inventories (*.csv *.tsv *.txt *.xlsx *.geojson *.json);;All files (*)</source>
        <translation>Inventare (*.csv *.tsv *.txt *.xlsx *.geojson *.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Devices appear here when you admit them, add them by hand, or drop an inventory file on this page.</source>
        <translation>Geräte erscheinen hier, wenn Sie sie zulassen, von Hand hinzufügen oder eine Inventardatei auf dieser Seite ablegen.</translation>
    </message>
    <message>
        <source>Read the present values</source>
        <translation>Aktuelle Werte lesen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>Stummschalten…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Dialog</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Search the directory: words, or filters such as rt=temp*</source>
        <translation>Verzeichnis durchsuchen: Wörter oder Filter wie rt=temp*</translation>
    </message>
    <message>
        <source>Remove upstream</source>
        <translation>Quelle entfernen</translation>
    </message>
    <message>
        <source>Add upstream…</source>
        <translation>Quelle hinzufügen…</translation>
    </message>
    <message>
        <source>Open the settings</source>
        <translation>Einstellungen öffnen</translation>
    </message>
    <message>
        <source>What does the fleet offer?</source>
        <translation>Was bietet die Flotte an?</translation>
    </message>
    <message>
        <source>Devices list their resources here when they register at /rd on the CoAP endpoint, whose address is in the settings. Or add another directory as an upstream.</source>
        <translation>Geräte führen ihre Ressourcen hier auf, wenn sie sich bei /rd am CoAP-Endpunkt registrieren, dessen Adresse in den Einstellungen steht. Oder fügen Sie ein anderes Verzeichnis als Quelle hinzu.</translation>
    </message>
    <message>
        <source>No endpoint matches.</source>
        <translation>Kein Endpunkt passt.</translation>
    </message>
    <message>
        <source>There are more. Narrow the search.</source>
        <translation>Es gibt weitere. Grenzen Sie die Suche ein.</translation>
    </message>
    <message>
        <source>Add an upstream directory</source>
        <translation>Quellverzeichnis hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Base URI</source>
        <translation>Basis-URI</translation>
    </message>
    <message>
        <source>A copy, which answers lookups itself</source>
        <translation>Eine Kopie, die Abfragen selbst beantwortet</translation>
    </message>
    <message>
        <source>A cache of the lookups that it forwards</source>
        <translation>Einen Cache der weitergeleiteten Abfragen</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Vorhalten</translation>
    </message>
    <message>
        <source>Only copy</source>
        <translation>Nur kopieren</translation>
    </message>
    <message>
        <source>Everything; or such as d=building-7, with other lookups forwarded</source>
        <translation>Alles; oder etwa d=building-7, der Rest wird weitergeleitet</translation>
    </message>
    <message>
        <source>Stop replicating %1?</source>
        <translation>%1 nicht mehr replizieren?</translation>
    </message>
    <message numerus="yes">
        <source>Lookups here lose its %Ln endpoint(s).</source>
        <translation>
            <numerusform>Abfragen hier verlieren dessen %Ln Endpunkt.</numerusform>
            <numerusform>Abfragen hier verlieren dessen %Ln Endpunkte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EndpointTree</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>Registered</source>
        <translation>Registriert</translation>
    </message>
    <message>
        <source>Sectors, endpoints and resources</source>
        <translation>Sektoren, Endpunkte und Ressourcen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln Endpunkt</numerusform>
            <numerusform>%Ln Endpunkte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EntryTable</name>
    <message>
        <source>The rule&apos;s fields</source>
        <translation>Die Felder der Regel</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EventsPage</name>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Every kind</source>
        <translation>Jede Art</translation>
    </message>
    <message>
        <source>Text, EID or user</source>
        <translation>Text, EID oder Benutzer</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>Unquittiert</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Show the devices</source>
        <translation>Geräte zeigen</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>Im Mesh zeigen</translation>
    </message>
    <message>
        <source>Show the path</source>
        <translation>Pfad zeigen</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Offene Alarme</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Alle Ereignisse</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>Thresholds…</source>
        <translation>Schwellwerte…</translation>
    </message>
    <message>
        <source>Notify on the desktop</source>
        <translation>Auf dem Desktop melden</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Nichts passt.</translation>
    </message>
    <message>
        <source>No alarm is open. Outages and thresholds raise them.</source>
        <translation>Kein Alarm ist offen. Ausfälle und Schwellwerte lösen sie aus.</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Bisher ist nichts geschehen.</translation>
    </message>
    <message>
        <source>Show the rollout</source>
        <translation>Rollout zeigen</translation>
    </message>
    <message>
        <source>From, such as -2d</source>
        <translation>Ab, etwa -2d</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Neueste zuerst</translation>
    </message>
    <message>
        <source>Oldest first</source>
        <translation>Älteste zuerst</translation>
    </message>
    <message>
        <source>Show the incident</source>
        <translation>Vorfall zeigen</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>Erste Seite</translation>
    </message>
    <message>
        <source>Notifications…</source>
        <translation>Benachrichtigungen…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Export the first %1 events</source>
        <translation>Die ersten %1 Ereignisse exportieren</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>Ereignisse exportieren</translation>
    </message>
    <message numerus="yes">
        <source>Only of %Ln device(s)</source>
        <translation>
            <numerusform>Nur von %Ln Gerät</numerusform>
            <numerusform>Nur von %Ln Geräten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FactView</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FirmwarePage</name>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Rollouts</source>
        <translation>Rollouts</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Wrap a binary…</source>
        <translation>Binärdatei verpacken…</translation>
    </message>
    <message>
        <source>Add image…</source>
        <translation>Image hinzufügen…</translation>
    </message>
    <message>
        <source>New rollout…</source>
        <translation>Neuer Rollout…</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Plan a rollout…</source>
        <translation>Rollout planen…</translation>
    </message>
    <message>
        <source>No rollouts yet</source>
        <translation>Noch keine Rollouts</translation>
    </message>
    <message>
        <source>A rollout sends an image to devices, and activates it in waves behind a canary.</source>
        <translation>Ein Rollout sendet ein Image an Geräte und aktiviert es in Wellen, nach einem Pilotgerät.</translation>
    </message>
    <message>
        <source>No images yet</source>
        <translation>Noch keine Images</translation>
    </message>
    <message>
        <source>Drop image files here.</source>
        <translation>Image-Dateien hier ablegen.</translation>
    </message>
    <message>
        <source>Delete the image…</source>
        <translation>Image löschen…</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>Delete image %1 for %2?</source>
        <translation>Image %1 für %2 löschen?</translation>
    </message>
    <message>
        <source>Devices can then only be rolled back to it if they still hold it.</source>
        <translation>Geräte lassen sich dann nur darauf zurücksetzen, wenn sie es noch haben.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Device profiles…</source>
        <translation>Geräteprofile…</translation>
    </message>
    <message>
        <source>Saved plans</source>
        <translation>Gespeicherte Pläne</translation>
    </message>
    <message>
        <source>Give the calendar the whole page</source>
        <translation>Dem Kalender die ganze Seite geben</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FirstStart</name>
    <message>
        <source>Connect my devices</source>
        <translation>Meine Geräte verbinden</translation>
    </message>
    <message>
        <source>Try the demo fleet</source>
        <translation>Demo-Flotte ausprobieren</translation>
    </message>
    <message>
        <source>Welcome to Meshdeck</source>
        <translation>Willkommen bei Meshdeck</translation>
    </message>
    <message>
        <source>The console for meters, street lights and sensors that speak CSMP.</source>
        <translation>Die Konsole für Zähler, Straßenleuchten und Sensoren, die CSMP sprechen.</translation>
    </message>
    <message>
        <source>Your own devices</source>
        <translation>Ihre eigenen Geräte</translation>
    </message>
    <message>
        <source>Have a look first</source>
        <translation>Erst einmal ansehen</translation>
    </message>
    <message>
        <source>Watch 2,000 simulated devices register and report. They are kept apart from your own data.</source>
        <translation>Sehen Sie zu, wie sich 2.000 simulierte Geräte registrieren und berichten. Sie bleiben von Ihren Daten getrennt.</translation>
    </message>
    <message>
        <source>Connect your devices</source>
        <translation>Verbinden Sie Ihre Geräte</translation>
    </message>
    <message>
        <source>Get the address and public key to put in them, import your list of them, and watch the first one arrive.</source>
        <translation>Holen Sie Adresse und öffentlichen Schlüssel für die Geräte, importieren Sie Ihre Liste, und sehen Sie das erste ankommen.</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>Datei importieren…</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>Gerät hinzufügen…</translation>
    </message>
    <message>
        <source>List the devices that you expect</source>
        <translation>Die erwarteten Geräte eintragen</translation>
    </message>
    <message>
        <source>Only devices in the inventory may register. A CSV, xlsx or GeoJSON file with their EIDs admits them all. You can also admit each one when it asks.</source>
        <translation>Nur Geräte im Inventar dürfen sich registrieren. Eine CSV-, xlsx- oder GeoJSON-Datei mit ihren EIDs lässt alle zu. Sie können auch jedes zulassen, wenn es anfragt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>Step 1</source>
        <translation>Schritt 1</translation>
    </message>
    <message>
        <source>Step 2</source>
        <translation>Schritt 2</translation>
    </message>
    <message>
        <source>Step 3</source>
        <translation>Schritt 3</translation>
    </message>
    <message>
        <source>The overview takes this place once the first one is Up.</source>
        <translation>Sobald das erste aktiv ist, steht hier die Übersicht.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FlowList</name>
    <message>
        <source>Flows</source>
        <translation>Flüsse</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FlowPane</name>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summen</translation>
    </message>
    <message>
        <source>10 minutes</source>
        <translation>10 Minuten</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Since it began</source>
        <translation>Seit Beginn</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FocusPanel</name>
    <message>
        <source>Replay</source>
        <translation>Rückblick</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>Rollout %1</translation>
    </message>
    <message>
        <source>Incident %1</source>
        <translation>Vorfall %1</translation>
    </message>
    <message>
        <source>No device of this incident has a position.</source>
        <translation>Kein Gerät dieses Vorfalls hat eine Position.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::GroupsPage</name>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>New group…</source>
        <translation>Neue Gruppe…</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>Wie in den Einstellungen</translation>
    </message>
    <message>
        <source>Left as it is</source>
        <translation>Bleibt unverändert</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Report every</source>
        <translation>Bericht alle</translation>
    </message>
    <message>
        <source>Such as 15m.</source>
        <translation>Etwa 15m.</translation>
    </message>
    <message>
        <source>Report TLVs</source>
        <translation>Bericht-TLVs</translation>
    </message>
    <message>
        <source>Heartbeat every</source>
        <translation>Heartbeat alle</translation>
    </message>
    <message>
        <source>Such as 5m, or off.</source>
        <translation>Etwa 5m, oder off.</translation>
    </message>
    <message>
        <source>Heartbeat TLVs</source>
        <translation>Heartbeat-TLVs</translation>
    </message>
    <message>
        <source>The first wait between attempts, such as 5m.</source>
        <translation>Die erste Wartezeit zwischen Versuchen, etwa 5m.</translation>
    </message>
    <message>
        <source>The longest, such as 1h.</source>
        <translation>Die längste, etwa 1h.</translation>
    </message>
    <message>
        <source>RPL&apos;s timer for announcing a route.</source>
        <translation>Der RPL-Timer zum Ankündigen einer Route.</translation>
    </message>
    <message>
        <source>RPL&apos;s timer for telling the root.</source>
        <translation>Der RPL-Timer für Meldungen an die Wurzel.</translation>
    </message>
    <message>
        <source>Vendor TLVs</source>
        <translation>Hersteller-TLVs</translation>
    </message>
    <message>
        <source>Such as e5771.1=0801, with the value in hex</source>
        <translation>Etwa e5771.1=0801, mit dem Wert in Hex</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>New configuration group</source>
        <translation>Neue Konfigurationsgruppe</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Put devices in it from their menu on the Devices page, or with an import.</source>
        <translation>Geräte kommen über ihr Menü auf der Seite Geräte oder durch einen Import hinein.</translation>
    </message>
    <message>
        <source>Saved. Devices get it as they report.</source>
        <translation>Gespeichert. Die Geräte erhalten es bei ihrem Bericht.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Unicast</source>
        <translation>Unicast</translation>
    </message>
    <message>
        <source>Multicast first, then unicast for the rest</source>
        <translation>Erst Multicast, dann Unicast für den Rest</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Remove the group %1?</source>
        <translation>Gruppe %1 entfernen?</translation>
    </message>
    <message numerus="yes">
        <source>The default group takes over %Ln device(s).</source>
        <translation>
            <numerusform>Die Standardgruppe übernimmt %Ln Gerät.</numerusform>
            <numerusform>Die Standardgruppe übernimmt %Ln Geräte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Out of sync</source>
        <translation>Nicht synchron</translation>
    </message>
    <message>
        <source>Push configuration…</source>
        <translation>Konfiguration senden…</translation>
    </message>
    <message>
        <source>%1 out of sync, %2 by refusing</source>
        <translation>%1 nicht synchron, %2 durch Ablehnung</translation>
    </message>
    <message>
        <source>%1 out of sync</source>
        <translation>%1 nicht synchron</translation>
    </message>
    <message numerus="yes">
        <source>Push the configuration to %Ln device(s) now</source>
        <translation>
            <numerusform>Konfiguration jetzt an %Ln Gerät senden</numerusform>
            <numerusform>Konfiguration jetzt an %Ln Geräte senden</numerusform>
        </translation>
    </message>
    <message>
        <source>First registration wait</source>
        <translation>Erste Wartezeit zur Registrierung</translation>
    </message>
    <message>
        <source>Longest registration wait</source>
        <translation>Längste Wartezeit zur Registrierung</translation>
    </message>
    <message>
        <source>Minimum DIO interval</source>
        <translation>Kleinstes DIO-Intervall</translation>
    </message>
    <message>
        <source>Maximum DIO interval</source>
        <translation>Größtes DIO-Intervall</translation>
    </message>
    <message>
        <source>Minimum DAO interval</source>
        <translation>Kleinstes DAO-Intervall</translation>
    </message>
    <message>
        <source>Maximum DAO interval</source>
        <translation>Größtes DAO-Intervall</translation>
    </message>
    <message>
        <source>Discard the changes to %1?</source>
        <translation>Änderungen an %1 verwerfen?</translation>
    </message>
    <message>
        <source>They have not been saved. Cancel goes back to them.</source>
        <translation>Sie sind nicht gespeichert. Abbrechen führt zu ihnen zurück.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message numerus="yes">
        <source>Change the timers or vendor TLVs of %Ln device(s)?</source>
        <translation>
            <numerusform>Timer oder Hersteller-TLVs von %Ln Gerät ändern?</numerusform>
            <numerusform>Timer oder Hersteller-TLVs von %Ln Geräten ändern?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each gets the new values when it next reports. A wrong value can cut it off, with the devices behind it.</source>
        <translation>Jedes erhält die neuen Werte mit seinem nächsten Bericht. Ein falscher Wert kann es samt den Geräten dahinter abschneiden.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HealthView</name>
    <message>
        <source>Devices that were compared: %1 updated, and %2 others.</source>
        <translation>Verglichene Geräte: %1 aktualisierte und %2 andere.</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Compared over their last day: %1 devices with this version, and %2 like ones with others.</source>
        <translation>Über ihren letzten Tag verglichen: %1 Geräte mit dieser Version und %2 gleichartige mit anderen.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HeatMap</name>
    <message>
        <source>Blocks that each device holds</source>
        <translation>Blöcke, die jedes Gerät hat</translation>
    </message>
    <message>
        <source>%1 · %2 · %3 of %4 blocks</source>
        <translation>%1 · %2 · %3 von %4 Blöcken</translation>
    </message>
    <message>
        <source>%1 of the %2 devices, top to bottom, by %3 blocks</source>
        <translation>%1 der %2 Geräte, von oben nach unten, mal %3 Blöcke</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s), top to bottom, by %1 blocks</source>
        <translation>
            <numerusform>%Ln Gerät, von oben nach unten, mal %1 Blöcke</numerusform>
            <numerusform>%Ln Geräte, von oben nach unten, mal %1 Blöcke</numerusform>
        </translation>
    </message>
    <message>
        <source>Blocks are shown while a rollout runs.</source>
        <translation>Blöcke werden gezeigt, während ein Rollout läuft.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HexView</name>
    <message>
        <source>The packet&apos;s bytes</source>
        <translation>Die Bytes des Pakets</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HistogramView</name>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation>Median %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 to below %2: %Ln device(s)</source>
        <translation>
            <numerusform>%1 bis unter %2: %Ln Gerät</numerusform>
            <numerusform>%1 bis unter %2: %Ln Geräte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HistoryPanel</name>
    <message>
        <source>What to chart</source>
        <translation>Was dargestellt wird</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImageIntake</name>
    <message>
        <source>Add firmware images</source>
        <translation>Firmware-Images hinzufügen</translation>
    </message>
    <message>
        <source>Wrap a raw binary in a header</source>
        <translation>Rohe Binärdatei mit einem Header versehen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binärdatei</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Such as 6.9.99</source>
        <translation>Etwa 6.9.99</translation>
    </message>
    <message>
        <source>Hardware ID</source>
        <translation>Hardware-ID</translation>
    </message>
    <message>
        <source>As the devices report it</source>
        <translation>Wie die Geräte sie melden</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>This and the rest are optional</source>
        <translation>Dies und das Weitere ist optional</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>Build-Datum</translation>
    </message>
    <message>
        <source>Up to 16 characters</source>
        <translation>Bis zu 16 Zeichen</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branch</translation>
    </message>
    <message>
        <source>Up to 32 characters</source>
        <translation>Bis zu 32 Zeichen</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Commit</translation>
    </message>
    <message>
        <source>Up to 8 characters</source>
        <translation>Bis zu 8 Zeichen</translation>
    </message>
    <message>
        <source>Sub-hardware ID</source>
        <translation>Sub-Hardware-ID</translation>
    </message>
    <message>
        <source>Kernel revision</source>
        <translation>Kernel-Revision</translation>
    </message>
    <message>
        <source>Sub-kernel revision</source>
        <translation>Sub-Kernel-Revision</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImageList</name>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Runs on</source>
        <translation>Läuft auf</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Images</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Lesen…</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Why it is rejected</source>
        <translation>Grund der Ablehnung</translation>
    </message>
    <message>
        <source>Skip the bad rows</source>
        <translation>Fehlerhafte Zeilen überspringen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>Tabulatoren</translation>
    </message>
    <message>
        <source>%1, separated by %2, without a header.</source>
        <translation>%1, getrennt durch %2, ohne Kopfzeile.</translation>
    </message>
    <message>
        <source>%1, separated by %2, with the header in row %3.</source>
        <translation>%1, getrennt durch %2, mit der Kopfzeile in Zeile %3.</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Eigenschaft</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Stillgelegt</translation>
    </message>
    <message>
        <source>Checking every row…</source>
        <translation>Jede Zeile wird geprüft…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bad row(s). Nothing is imported unless you skip bad rows.</source>
        <translation>
            <numerusform>%Ln fehlerhafte Zeile. Importiert wird nur, wenn Sie fehlerhafte Zeilen überspringen.</numerusform>
            <numerusform>%Ln fehlerhafte Zeilen. Importiert wird nur, wenn Sie fehlerhafte Zeilen überspringen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät importieren</numerusform>
            <numerusform>%Ln Geräte importieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1 added, %2 updated, %3 unchanged, %4 skipped.</source>
        <translation>%1 hinzugefügt, %2 aktualisiert, %3 unverändert, %4 übersprungen.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>GeoJSON, with a row for each feature.</source>
        <translation>GeoJSON, mit einer Zeile für jedes Objekt.</translation>
    </message>
    <message>
        <source>Several sheets of this workbook hold EIDs. Only the one that is chosen is imported.</source>
        <translation>Mehrere Blätter dieser Arbeitsmappe enthalten EIDs. Nur das gewählte wird importiert.</translation>
    </message>
    <message>
        <source>The sheet “%1” of a workbook.</source>
        <translation>Das Blatt „%1“ einer Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Show the devices</source>
        <translation>Geräte zeigen</translation>
    </message>
    <message>
        <source>Every row is good.</source>
        <translation>Alle Zeilen sind in Ordnung.</translation>
    </message>
    <message>
        <source>All of these devices are new.</source>
        <translation>Alle diese Geräte sind neu.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of these device(s) are already in the inventory, and get the values of these columns.</source>
        <translation>
            <numerusform>%Ln dieser Geräte steht schon im Inventar und erhält die Werte dieser Spalten.</numerusform>
            <numerusform>%Ln dieser Geräte stehen schon im Inventar und erhalten die Werte dieser Spalten.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::IncidentPane</name>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>In this incident</source>
        <translation>In diesem Vorfall</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Its incidents</source>
        <translation>Seine Vorfälle</translation>
    </message>
    <message>
        <source>Nobody has written a note yet.</source>
        <translation>Noch hat niemand eine Notiz geschrieben.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>Zuweisen…</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>Stummschalten…</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Mesh</translation>
    </message>
    <message>
        <source>Crew sheet…</source>
        <translation>Einsatzblatt…</translation>
    </message>
    <message>
        <source>The device to visit</source>
        <translation>Das aufzusuchende Gerät</translation>
    </message>
    <message>
        <source>The incident</source>
        <translation>Der Vorfall</translation>
    </message>
    <message>
        <source>No power</source>
        <translation>Kein Strom</translation>
    </message>
    <message>
        <source>Assign incident %1</source>
        <translation>Vorfall %1 zuweisen</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Zuweisen</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Zuständig</translation>
    </message>
    <message>
        <source>A person or a crew; empty for nobody</source>
        <translation>Eine Person oder ein Trupp; leer für niemanden</translation>
    </message>
    <message>
        <source>A note on incident %1</source>
        <translation>Eine Notiz zu Vorfall %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Save the crew sheet</source>
        <translation>Einsatzblatt speichern</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Auf der Karte zeigen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::IncidentsPage</name>
    <message>
        <source>Incidents</source>
        <translation>Vorfälle</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Leave the storm</source>
        <translation>Sturm verlassen</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>Jetzt offen</translation>
    </message>
    <message>
        <source>Silences…</source>
        <translation>Stummschaltungen…</translation>
    </message>
    <message>
        <source>There has been no incident yet.</source>
        <translation>Bisher gab es keinen Vorfall.</translation>
    </message>
    <message>
        <source>No incident is open. One opens when a device goes Down or loses its power.</source>
        <translation>Kein Vorfall ist offen. Einer beginnt, wenn ein Gerät ausfällt oder keinen Strom mehr hat.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::JobDialog</name>
    <message>
        <source>Outcome</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Only failures</source>
        <translation>Nur Fehlschläge</translation>
    </message>
    <message>
        <source>Cancel the rest</source>
        <translation>Den Rest abbrechen</translation>
    </message>
    <message>
        <source>%1. The first 500 are listed.</source>
        <translation>%1. Die ersten 500 sind aufgelistet.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::JobListDialog</name>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Gestartet</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Show results</source>
        <translation>Ergebnisse zeigen</translation>
    </message>
    <message>
        <source>Cancel the rest</source>
        <translation>Den Rest abbrechen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>No command has been sent. Select devices, and choose one under Actions.</source>
        <translation>Es wurde kein Befehl gesendet. Wählen Sie Geräte und dann einen Befehl unter Aktionen.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::LearnDialog</name>
    <message>
        <source>Learn rules</source>
        <translation>Regeln lernen</translation>
    </message>
    <message>
        <source>Save the rules</source>
        <translation>Regeln speichern</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Mitschnitt</translation>
    </message>
    <message>
        <source>Empty for the live traffic</source>
        <translation>Leer für den laufenden Verkehr</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>All; or such as device:EID</source>
        <translation>Alle; oder etwa device:EID</translation>
    </message>
    <message>
        <source>Name of the set</source>
        <translation>Name des Satzes</translation>
    </message>
    <message>
        <source>The more kinds of message it has seen, the fewer are later sent uncompressed.</source>
        <translation>Je mehr Nachrichtenarten vorkommen, desto weniger werden später unkomprimiert gesendet.</translation>
    </message>
    <message>
        <source>There is no CoAP message to learn from yet.</source>
        <translation>Es gibt noch keine CoAP-Nachricht zum Lernen.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MainWindow</name>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Stale: as of %1</source>
        <translation>Veraltet: Stand %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>Alles finden</translation>
    </message>
    <message>
        <source>Help for this page</source>
        <translation>Hilfe zu dieser Seite</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Einführung</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossar</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>About Meshdeck</source>
        <translation>Über Meshdeck</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ManualView</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapLegend</name>
    <message>
        <source>In view</source>
        <translation>Im Ausschnitt</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapPage</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Rückblick</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Gebiete</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>Grundkarte</translation>
    </message>
    <message>
        <source>To the devices</source>
        <translation>Zu den Geräten</translation>
    </message>
    <message>
        <source>No positions yet</source>
        <translation>Noch keine Positionen</translation>
    </message>
    <message>
        <source>Devices appear here once you import an inventory with the columns lat and lng.</source>
        <translation>Geräte erscheinen hier, sobald Sie ein Inventar mit den Spalten lat und lng importieren.</translation>
    </message>
    <message>
        <source>Move it here</source>
        <translation>Hierher verschieben</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) on the map</source>
        <translation>
            <numerusform>%Ln Gerät auf der Karte</numerusform>
            <numerusform>%Ln Geräte auf der Karte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 without a position</source>
        <translation>%1 ohne Position</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapSelection</name>
    <message>
        <source>The shape has %1 devices, and a selection at most %2. Save it as an area, and use that in a filter.</source>
        <translation>Die Form enthält %1 Geräte, eine Auswahl höchstens %2. Speichern Sie sie als Gebiet und nutzen Sie dieses in einem Filter.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapSources</name>
    <message>
        <source>The town is simulated.</source>
        <translation>Die Stadt ist simuliert.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>The arrow keys pan, + and - zoom, and Space selects at the crosshair.</source>
        <translation>Die Pfeiltasten verschieben, + und - zoomen, und die Leertaste wählt am Fadenkreuz aus.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MemberList</name>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Loads %1</source>
        <translation>Lädt %1</translation>
    </message>
    <message>
        <source>Was on %1</source>
        <translation>Vorher %1</translation>
    </message>
    <message>
        <source>The first %1 of %2. The report has them all.</source>
        <translation>Die ersten %1 von %2. Der Bericht enthält alle.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MeshPage</name>
    <message>
        <source>Mesh</source>
        <translation>Mesh</translation>
    </message>
    <message>
        <source>By state</source>
        <translation>Nach Zustand</translation>
    </message>
    <message>
        <source>By link quality</source>
        <translation>Nach Funkqualität</translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>Meine Geräte verbinden</translation>
    </message>
    <message>
        <source>No mesh yet</source>
        <translation>Noch kein Mesh</translation>
    </message>
    <message>
        <source>A PAN&apos;s routing tree appears here once its devices report their PAN and their parents.</source>
        <translation>Der Routingbaum eines PANs erscheint hier, sobald seine Geräte ihr PAN und ihre Elternknoten melden.</translation>
    </message>
    <message>
        <source>Find a name or EID in this PAN</source>
        <translation>Name oder EID in diesem PAN</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 gefunden</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Zuklappen</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Unfold</source>
        <translation>Aufklappen</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The first %1 of %2 devices</source>
        <translation>Die ersten %1 von %2 Geräten</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Hops</source>
        <translation>Hops</translation>
    </message>
    <message>
        <source>Relays for</source>
        <translation>Relais für</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>Path ETX</source>
        <translation>Pfad-ETX</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Auf der Karte zeigen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MeshView</name>
    <message>
        <source>Routing tree</source>
        <translation>Routingbaum</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Monitor</name>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>Rollout %1</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Gestartet</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>%1 packets, %2 of them blocks</source>
        <translation>%1 Pakete, davon %2 Blöcke</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Auf der Karte zeigen</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>A summary, as PDF…</source>
        <translation>Eine Zusammenfassung, als PDF…</translation>
    </message>
    <message>
        <source>Every device, as CSV…</source>
        <translation>Jedes Gerät, als CSV…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::NeedsCard</name>
    <message>
        <source>What needs you</source>
        <translation>Was ansteht</translation>
    </message>
    <message>
        <source>Nothing needs you. No incident is open, and nothing waits for a decision.</source>
        <translation>Nichts steht an. Kein Vorfall ist offen, und nichts wartet auf eine Entscheidung.</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>Vorfall</translation>
    </message>
    <message>
        <source>Rollout</source>
        <translation>Rollout</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) are pending approval.</source>
        <translation>
            <numerusform>%Ln Gerät wartet auf Freigabe.</numerusform>
            <numerusform>%Ln Geräte warten auf Freigabe.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Notifier</name>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 Und %Ln weiterer Alarm.</numerusform>
            <numerusform>%1 Und %Ln weitere Alarme.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ObservationPane</name>
    <message>
        <source>The number to chart</source>
        <translation>Die darzustellende Zahl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>There is no value yet.</source>
        <translation>Es gibt noch keinen Wert.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ObservationsPage</name>
    <message>
        <source>Observations</source>
        <translation>Beobachtungen</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>Zugangsdaten…</translation>
    </message>
    <message>
        <source>Publish…</source>
        <translation>Veröffentlichen…</translation>
    </message>
    <message>
        <source>Observe…</source>
        <translation>Beobachten…</translation>
    </message>
    <message>
        <source>Observe a resource…</source>
        <translation>Ressource beobachten…</translation>
    </message>
    <message>
        <source>Publish a value…</source>
        <translation>Wert veröffentlichen…</translation>
    </message>
    <message>
        <source>Values as they change</source>
        <translation>Werte, während sie sich ändern</translation>
    </message>
    <message>
        <source>Observe a resource of a device or any CoAP server. Or publish a value, such as a tariff: one multicast datagram then tells all devices that observe it.</source>
        <translation>Beobachten Sie eine Ressource eines Geräts oder eines beliebigen CoAP-Servers. Oder veröffentlichen Sie einen Wert, etwa einen Tarif: Ein Multicast-Datagramm informiert dann alle Geräte, die ihn beobachten.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Count now</source>
        <translation>Jetzt zählen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>End the group observation?</source>
        <translation>Gruppenbeobachtung beenden?</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) will register again, and then be notified one by one.</source>
        <translation>
            <numerusform>Etwa %Ln Beobachter registriert sich neu und wird dann einzeln benachrichtigt.</numerusform>
            <numerusform>Etwa %Ln Beobachter registrieren sich neu und werden dann einzeln benachrichtigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln observation(s)?</source>
        <translation>
            <numerusform>%Ln Beobachtung entfernen?</numerusform>
            <numerusform>%Ln Beobachtungen entfernen?</numerusform>
        </translation>
    </message>
    <message>
        <source>The log goes too. A published value is no longer offered.</source>
        <translation>Auch das Protokoll wird gelöscht. Ein veröffentlichter Wert wird nicht mehr angeboten.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Roll call…</source>
        <translation>Appell…</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get no more values.</source>
        <translation>
            <numerusform>Etwa %Ln Beobachter erhält keine Werte mehr.</numerusform>
            <numerusform>Etwa %Ln Beobachter erhalten keine Werte mehr.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::OverviewPage</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Firmware mix</source>
        <translation>Firmware-Verteilung</translation>
    </message>
    <message>
        <source>none reported yet</source>
        <translation>noch keine gemeldet</translation>
    </message>
    <message>
        <source>the %1 most common</source>
        <translation>die %1 häufigsten</translation>
    </message>
    <message>
        <source>Service status…</source>
        <translation>Dienststatus…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketFeed</name>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message numerus="yes">
        <source>%Ln packet(s)</source>
        <translation>
            <numerusform>%Ln Paket</numerusform>
            <numerusform>%Ln Pakete</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2 packets</source>
        <translation>%1 von %2 Paketen</translation>
    </message>
    <message>
        <source>Reading… %1%</source>
        <translation>Lese… %1%</translation>
    </message>
    <message>
        <source>%1 not listed: they passed while nobody watched, or too fast</source>
        <translation>%1 nicht gelistet: Sie kamen, als niemand zusah, oder zu schnell</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketPane</name>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>The packet&apos;s fields</source>
        <translation>Die Felder des Pakets</translation>
    </message>
    <message numerus="yes">
        <source>Decompressed, %Ln byte(s)</source>
        <translation>
            <numerusform>Dekomprimiert, %Ln Byte</numerusform>
            <numerusform>Dekomprimiert, %Ln Bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The datagram, %Ln byte(s)</source>
        <translation>
            <numerusform>Das Datagramm, %Ln Byte</numerusform>
            <numerusform>Das Datagramm, %Ln Bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanHealthCard</name>
    <message>
        <source>Health by PAN</source>
        <translation>Zustand nach PAN</translation>
    </message>
    <message>
        <source>PAN</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ausgefallen</translation>
    </message>
    <message>
        <source>No device has told its PAN yet.</source>
        <translation>Noch kein Gerät hat sein PAN genannt.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanelDialog</name>
    <message>
        <source>Edit the panel</source>
        <translation>Die Kachel bearbeiten</translation>
    </message>
    <message>
        <source>Add a panel</source>
        <translation>Eine Kachel hinzufügen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Median and spread</source>
        <translation>Median und Streuung</translation>
    </message>
    <message>
        <source>A line for each PAN</source>
        <translation>Eine Linie je PAN</translation>
    </message>
    <message>
        <source>A line for each group</source>
        <translation>Eine Linie je Gruppe</translation>
    </message>
    <message>
        <source>A line for each firmware version</source>
        <translation>Eine Linie je Firmware-Version</translation>
    </message>
    <message>
        <source>A line for each device</source>
        <translation>Eine Linie je Gerät</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Single figure</source>
        <translation>Einzelne Zahl</translation>
    </message>
    <message>
        <source>Top ten</source>
        <translation>Top Ten</translation>
    </message>
    <message>
        <source>Loss of flows</source>
        <translation>Verlust von Flüssen</translation>
    </message>
    <message>
        <source>Delay of flows</source>
        <translation>Verzögerung von Flüssen</translation>
    </message>
    <message>
        <source>Registrations and reports</source>
        <translation>Registrierungen und Berichte</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>The lowest values</source>
        <translation>Die niedrigsten Werte</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>Alle Geräte oder ein Filter</translation>
    </message>
    <message>
        <source>Up to eight EIDs</source>
        <translation>Bis zu acht EIDs</translation>
    </message>
    <message>
        <source>What it shows</source>
        <translation>Was sie zeigt</translation>
    </message>
    <message>
        <source>As it was pinned</source>
        <translation>Wie angeheftet</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Flüsse</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Name at least one device.</source>
        <translation>Nennen Sie mindestens ein Gerät.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanelView</name>
    <message>
        <source>This panel</source>
        <translation>Diese Kachel</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Show its devices</source>
        <translation>Seine Geräte zeigen</translation>
    </message>
    <message>
        <source>Export its values (CSV)…</source>
        <translation>Ihre Werte exportieren (CSV)…</translation>
    </message>
    <message>
        <source>Move or resize</source>
        <translation>Verschieben oder Größe ändern</translation>
    </message>
    <message>
        <source>Move left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>Move right</source>
        <translation>Nach rechts</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Narrower</source>
        <translation>Schmaler</translation>
    </message>
    <message>
        <source>Wider</source>
        <translation>Breiter</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>Niedriger</translation>
    </message>
    <message>
        <source>Taller</source>
        <translation>Höher</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PansPage</name>
    <message>
        <source>PANs</source>
        <translation>PANs</translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>Meine Geräte verbinden</translation>
    </message>
    <message>
        <source>No PAN yet</source>
        <translation>Noch kein PAN</translation>
    </message>
    <message>
        <source>A PAN appears here once a device reports that it is in one.</source>
        <translation>Ein PAN erscheint hier, sobald ein Gerät meldet, dass es dazugehört.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>Im Mesh zeigen</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Weak links</source>
        <translation>Schwache Verbindungen</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>The topology is unknown.</source>
        <translation>Die Topologie ist unbekannt.</translation>
    </message>
    <message>
        <source>No device relays for another.</source>
        <translation>Kein Gerät dient einem anderen als Relais.</translation>
    </message>
    <message>
        <source>No device reports a weak signal.</source>
        <translation>Kein Gerät meldet ein schwaches Signal.</translation>
    </message>
    <message>
        <source>Settings of PAN %1</source>
        <translation>Einstellungen von PAN %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Wired or simulated</source>
        <translation>Kabel oder Simulation</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Funk</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Multicast</source>
        <translation>Multicast</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>Wie in den Einstellungen</translation>
    </message>
    <message>
        <source>The budget is the packets a second that Meshdeck may cause here, answers included. On a radio, one multicast counts as 40.</source>
        <translation>Das Budget sind die Pakete pro Sekunde, die Meshdeck hier verursachen darf, samt Antworten. Über Funk zählt ein Multicast als 40.</translation>
    </message>
    <message>
        <source>Never registered</source>
        <translation>Nie registriert</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PathStrip</name>
    <message>
        <source>The path</source>
        <translation>Der Pfad</translation>
    </message>
    <message>
        <source>%1 to %2: lost up %3, down %4, round trip %5 %6</source>
        <translation>%1 nach %2: Verlust auf %3, ab %4, Umlauf %5 %6</translation>
    </message>
    <message>
        <source>%1 unanswered</source>
        <translation>%1 unbeantwortet</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PerformancePage</name>
    <message>
        <source>Performance</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Captures</source>
        <translation>Mitschnitte</translation>
    </message>
    <message>
        <source>Measure a path…</source>
        <translation>Pfad messen…</translation>
    </message>
    <message>
        <source>Where on the path are packets lost?</source>
        <translation>Wo auf dem Pfad gehen Pakete verloren?</translation>
    </message>
    <message>
        <source>Probe a device or any CoAP server, or drop captures here. Clients of this service and of its proxy appear by themselves.</source>
        <translation>Sondieren Sie ein Gerät oder einen beliebigen CoAP-Server, oder legen Sie hier Mitschnitte ab. Clients dieses Dienstes und seines Proxys erscheinen von selbst.</translation>
    </message>
    <message>
        <source>Show the device</source>
        <translation>Gerät zeigen</translation>
    </message>
    <message>
        <source>Stop probing</source>
        <translation>Sonde anhalten</translation>
    </message>
    <message>
        <source>Probe again</source>
        <translation>Erneut sondieren</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln flow(s)?</source>
        <translation>
            <numerusform>%Ln Fluss entfernen?</numerusform>
            <numerusform>%Ln Flüsse entfernen?</numerusform>
        </translation>
    </message>
    <message>
        <source>The history goes too, and a probe stops.</source>
        <translation>Auch der Verlauf wird gelöscht, und eine Sonde hält an.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>Zugangsdaten…</translation>
    </message>
    <message>
        <source>Analyse captures…</source>
        <translation>Mitschnitte analysieren…</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>Messen…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ReplayBar</name>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Letzte 24 Stunden</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Letzte 7 Tage {30 ?}</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Back to now</source>
        <translation>Zurück zu jetzt</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ReportsPage</name>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Letzte 24 Stunden</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>Letzte Woche</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Dieser Monat</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Letzter Monat</translation>
    </message>
    <message>
        <source>Other period</source>
        <translation>Anderer Zeitraum</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>Alle Geräte oder ein Filter</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation>Aufschlüsselung</translation>
    </message>
    <message>
        <source>The worst devices</source>
        <translation>Die schlechtesten Geräte</translation>
    </message>
    <message>
        <source>The largest incidents</source>
        <translation>Die größten Vorfälle</translation>
    </message>
    <message>
        <source>No device was watched in this period.</source>
        <translation>In diesem Zeitraum wurde kein Gerät beobachtet.</translation>
    </message>
    <message>
        <source>No device was unavailable in this period.</source>
        <translation>In diesem Zeitraum war jedes Gerät verfügbar.</translation>
    </message>
    <message>
        <source>There was no incident in this period.</source>
        <translation>In diesem Zeitraum gab es keinen Vorfall.</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>By email…</source>
        <translation>Per E-Mail…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ResourcePane</name>
    <message>
        <source>Get</source>
        <translation>Abrufen</translation>
    </message>
    <message>
        <source>Put…</source>
        <translation>Setzen…</translation>
    </message>
    <message>
        <source>Observe…</source>
        <translation>Beobachten…</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>Messen…</translation>
    </message>
    <message>
        <source>Show the device</source>
        <translation>Gerät zeigen</translation>
    </message>
    <message>
        <source>Remove the registration…</source>
        <translation>Registrierung entfernen…</translation>
    </message>
    <message>
        <source>Remove the registration of %1?</source>
        <translation>Registrierung von %1 entfernen?</translation>
    </message>
    <message>
        <source>The endpoint may register again.</source>
        <translation>Der Endpunkt kann sich erneut registrieren.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Choose an endpoint or a resource</source>
        <translation>Endpunkt oder Ressource wählen</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>URI</source>
        <translation>URI</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Endpoint</source>
        <translation>Endpunkt</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Anfrage läuft…</translation>
    </message>
    <message>
        <source>Put a value at %1</source>
        <translation>Einen Wert unter %1 setzen</translation>
    </message>
    <message>
        <source>Put</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Text; for CBOR, write JSON</source>
        <translation>Text; für CBOR JSON schreiben</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Or its number.</source>
        <translation>Oder seine Nummer.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutControls</name>
    <message>
        <source>Approve the next wave…</source>
        <translation>Nächste Welle freigeben…</translation>
    </message>
    <message numerus="yes">
        <source>Activate the next %Ln device(s)?</source>
        <translation>
            <numerusform>Das nächste %Ln Gerät aktivieren?</numerusform>
            <numerusform>Die nächsten %Ln Geräte aktivieren?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each restarts with the new image.</source>
        <translation>Jedes startet mit dem neuen Image neu.</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Activate now…</source>
        <translation>Jetzt aktivieren…</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Reschedule…</source>
        <translation>Umplanen…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Retry…</source>
        <translation>Wiederholen…</translation>
    </message>
    <message numerus="yes">
        <source>Try up to %Ln device(s) again?</source>
        <translation>
            <numerusform>Bis zu %Ln Gerät erneut versuchen?</numerusform>
            <numerusform>Bis zu %Ln Geräte erneut versuchen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Roll back…</source>
        <translation>Zurücksetzen…</translation>
    </message>
    <message>
        <source>Abort…</source>
        <translation>Abbrechen…</translation>
    </message>
    <message numerus="yes">
        <source>Abort the update of %Ln device(s)?</source>
        <translation>
            <numerusform>Aktualisierung von %Ln Gerät abbrechen?</numerusform>
            <numerusform>Aktualisierung von %Ln Geräten abbrechen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Loads still to come are cancelled. Devices that are already updated stay so.</source>
        <translation>Ausstehende Ladevorgänge werden abgebrochen. Bereits aktualisierte Geräte bleiben es.</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Rollout abbrechen</translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s) despite the failures?</source>
        <translation>
            <numerusform>Trotz der Fehlschläge mit %Ln Gerät fortfahren?</numerusform>
            <numerusform>Trotz der Fehlschläge mit %Ln Geräten fortfahren?</numerusform>
        </translation>
    </message>
    <message>
        <source>It halts again if further devices fail.</source>
        <translation>Er hält wieder an, wenn weitere Geräte fehlschlagen.</translation>
    </message>
    <message numerus="yes">
        <source>Begin to activate %Ln device(s) now?</source>
        <translation>
            <numerusform>Jetzt beginnen, %Ln Gerät zu aktivieren?</numerusform>
            <numerusform>Jetzt beginnen, %Ln Geräte zu aktivieren?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Activate %Ln device(s) from %1?</source>
        <translation>
            <numerusform>%Ln Gerät ab %1 aktivieren?</numerusform>
            <numerusform>%Ln Geräte ab %1 aktivieren?</numerusform>
        </translation>
    </message>
    <message>
        <source>They restart wave by wave, once they hold the image.</source>
        <translation>Sie starten Welle für Welle neu, sobald sie das Image haben.</translation>
    </message>
    <message>
        <source>They restart wave by wave, within the window %1.</source>
        <translation>Sie starten Welle für Welle neu, im Zeitfenster %1.</translation>
    </message>
    <message>
        <source>Activate</source>
        <translation>Aktivieren</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>Umplanen</translation>
    </message>
    <message numerus="yes">
        <source>Reschedule the activation of %Ln device(s)</source>
        <translation>
            <numerusform>Aktivierung von %Ln Gerät umplanen</numerusform>
            <numerusform>Aktivierung von %Ln Geräten umplanen</numerusform>
        </translation>
    </message>
    <message>
        <source>Activate from</source>
        <translation>Aktivieren ab</translation>
    </message>
    <message>
        <source>2027-03-01 02:00, 02:00 or +2h</source>
        <translation>2027-03-01 02:00, 02:00 oder +2h</translation>
    </message>
    <message>
        <source>The zone is %1.</source>
        <translation>Die Zeitzone ist %1.</translation>
    </message>
    <message>
        <source>That time is in the past.</source>
        <translation>Diese Zeit liegt in der Vergangenheit.</translation>
    </message>
    <message numerus="yes">
        <source>Take %Ln device(s) back to the image from before?</source>
        <translation>
            <numerusform>%Ln Gerät auf das vorige Image zurücksetzen?</numerusform>
            <numerusform>%Ln Geräte auf das vorige Image zurücksetzen?</numerusform>
        </translation>
    </message>
    <message>
        <source>This rollout is aborted. An image that the library lacks is only loaded where a device still holds it.</source>
        <translation>Dieser Rollout wird abgebrochen. Ein Image, das der Bibliothek fehlt, wird nur dort geladen, wo ein Gerät es noch hat.</translation>
    </message>
    <message>
        <source>Roll back</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Close enrolment</source>
        <translation>Aufnahme schließen</translation>
    </message>
    <message>
        <source>Those that failed, or were skipped as unreachable, begin again. A halted rollout goes on.</source>
        <translation>Fehlgeschlagene und als unerreichbar übersprungene beginnen neu. Ein angehaltener Rollout geht weiter.</translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s), although the image is worse?</source>
        <translation>
            <numerusform>Mit %Ln Gerät fortfahren, obwohl das Image schlechter ist?</numerusform>
            <numerusform>Mit %Ln Geräten fortfahren, obwohl das Image schlechter ist?</numerusform>
        </translation>
    </message>
    <message>
        <source>It does not halt again for the measures that are worse now.</source>
        <translation>Wegen der Messgrößen, die jetzt schlechter sind, hält er nicht erneut an.</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutWizard</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>New rollout</source>
        <translation>Neuer Rollout</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message numerus="yes">
        <source>Update %Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät aktualisieren</numerusform>
            <numerusform>%Ln Geräte aktualisieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Save for later…</source>
        <translation>Für später speichern…</translation>
    </message>
    <message>
        <source>Save the plan for later</source>
        <translation>Den Plan für später speichern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>As a draft: all of it, until it is started</source>
        <translation>Als Entwurf: vollständig, bis er gestartet wird</translation>
    </message>
    <message>
        <source>As a template: without its image, targets and time, for many rollouts</source>
        <translation>Als Vorlage: ohne Image, Ziele und Zeit, für viele Rollouts</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RuleEditor</name>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>Wofür sie ist</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Change a field</source>
        <translation>Feld ändern</translation>
    </message>
    <message>
        <source>A compression rule</source>
        <translation>Eine Kompressionsregel</translation>
    </message>
    <message>
        <source>The no-compression rule</source>
        <translation>Die Regel ohne Kompression</translation>
    </message>
    <message>
        <source>Duplicate the rule</source>
        <translation>Regel duplizieren</translation>
    </message>
    <message>
        <source>Remove the rule</source>
        <translation>Regel entfernen</translation>
    </message>
    <message>
        <source>Remove a rule</source>
        <translation>Regel entfernen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Rule ID</source>
        <translation>Regel-ID</translation>
    </message>
    <message>
        <source>The rule ID, and its length in bits</source>
        <translation>Die Regel-ID und ihre Länge in Bits</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Remove the field</source>
        <translation>Feld entfernen</translation>
    </message>
    <message>
        <source>Move the field up</source>
        <translation>Feld nach oben</translation>
    </message>
    <message>
        <source>Move the field down</source>
        <translation>Feld nach unten</translation>
    </message>
    <message>
        <source>The check finds nothing wrong.</source>
        <translation>Die Prüfung findet keinen Fehler.</translation>
    </message>
    <message>
        <source>What no other rule matches is sent whole, after this ID.</source>
        <translation>Worauf keine andere Regel passt, wird nach dieser ID ganz gesendet.</translation>
    </message>
    <message>
        <source>Fragmentation is not applied. The rule is kept as it is.</source>
        <translation>Fragmentierung wird nicht angewendet. Die Regel bleibt unverändert erhalten.</translation>
    </message>
    <message>
        <source>A set has at most %1 rules.</source>
        <translation>Ein Satz hat höchstens %1 Regeln.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Regel hinzufügen</translation>
    </message>
    <message>
        <source>Rename a rule</source>
        <translation>Regel umbenennen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SavedPlansCard</name>
    <message>
        <source>Drafts and templates</source>
        <translation>Entwürfe und Vorlagen</translation>
    </message>
    <message>
        <source>Begin a new rollout, and choose “Save for later” to keep its plan here.</source>
        <translation>Beginnen Sie einen Rollout und wählen Sie „Für später speichern“, um seinen Plan hier aufzubewahren.</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Delete the plan %1?</source>
        <translation>Den Plan %1 löschen?</translation>
    </message>
    <message>
        <source>Rollouts that were started from it go on.</source>
        <translation>Daraus gestartete Rollouts laufen weiter.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SavingsView</name>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Show traffic</source>
        <translation>Verkehr zeigen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SearchField</name>
    <message>
        <source>Search or filter devices</source>
        <translation>Geräte suchen oder filtern</translation>
    </message>
    <message>
        <source>Search devices, or filter: state:down firmware&lt;6.9</source>
        <translation>Geräte suchen oder filtern: state:down firmware&lt;6.9</translation>
    </message>
    <message>
        <source>How to write a filter</source>
        <translation>Wie man einen Filter schreibt</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Suche leeren</translation>
    </message>
    <message>
        <source>&lt;p&gt;A word finds an EID, name, address or serial. All terms must hold.&lt;/p&gt;&lt;table cellspacing=4&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;state:down,registering&lt;/code&gt;&lt;/td&gt;&lt;td&gt;a comma is “or”&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;-label:lab&lt;/code&gt;&lt;/td&gt;&lt;td&gt;a minus negates&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;firmware&amp;lt;6.9&lt;/code&gt;&lt;/td&gt;&lt;td&gt;versions compare by number&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;seen&amp;gt;2h&lt;/code&gt;&lt;/td&gt;&lt;td&gt;silent for longer than that&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;name:&quot;Main St*&quot;&lt;/code&gt;&lt;/td&gt;&lt;td&gt;quotes and wildcards&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;p&gt;Fields: %1.&lt;/p&gt;</source>
        <translation>&lt;p&gt;Ein Wort findet EID, Name, Adresse oder Seriennummer. Alle Bedingungen müssen gelten.&lt;/p&gt;&lt;table cellspacing=4&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;state:down,registering&lt;/code&gt;&lt;/td&gt;&lt;td&gt;ein Komma heißt „oder“&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;-label:lab&lt;/code&gt;&lt;/td&gt;&lt;td&gt;ein Minus verneint&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;firmware&amp;lt;6.9&lt;/code&gt;&lt;/td&gt;&lt;td&gt;Versionen werden numerisch verglichen&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;seen&amp;gt;2h&lt;/code&gt;&lt;/td&gt;&lt;td&gt;länger still als das&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;name:&quot;Main St*&quot;&lt;/code&gt;&lt;/td&gt;&lt;td&gt;Anführungszeichen und Platzhalter&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;p&gt;Felder: %1.&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SelectionPanel</name>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>In der Liste</translation>
    </message>
    <message>
        <source>Show in the list</source>
        <translation>In der Liste zeigen</translation>
    </message>
    <message>
        <source>Copy EIDs</source>
        <translation>EIDs kopieren</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Als CSV exportieren…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>Stummschalten…</translation>
    </message>
    <message>
        <source>Remove from the inventory…</source>
        <translation>Aus dem Inventar entfernen…</translation>
    </message>
    <message>
        <source>Save as an area…</source>
        <translation>Als Gebiet speichern…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) selected</source>
        <translation>
            <numerusform>%Ln Gerät ausgewählt</numerusform>
            <numerusform>%Ln Geräte ausgewählt</numerusform>
        </translation>
    </message>
    <message>
        <source>Selecting…</source>
        <translation>Wird ausgewählt…</translation>
    </message>
    <message>
        <source>Click a device, or select many with the box, the lasso or the radius.</source>
        <translation>Klicken Sie ein Gerät an, oder wählen Sie viele mit Rechteck, Lasso oder Umkreis.</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Jetzt: %1</translation>
    </message>
    <message>
        <source>Drag it to correct its position.</source>
        <translation>Ziehen Sie es, um seine Position zu korrigieren.</translation>
    </message>
    <message>
        <source>It has no position. Right-click where it stands, and choose “Move it here”.</source>
        <translation>Es hat keine Position. Klicken Sie mit rechts auf seinen Standort und wählen Sie „Hierher verschieben“.</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>%Ln Gerät exportieren</numerusform>
            <numerusform>%Ln Geräte exportieren</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ServiceBanner</name>
    <message>
        <source>Open settings</source>
        <translation>Einstellungen öffnen</translation>
    </message>
    <message>
        <source>This is the demo: the real service, with simulated devices on loopback.</source>
        <translation>Dies ist die Demo: der echte Dienst, mit simulierten Geräten auf Loopback.</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>Demo verlassen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SettingRow</name>
    <message>
        <source>%1 (by default %2)</source>
        <translation>%1 (Standard: %2)</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Replace the key…</source>
        <translation>Schlüssel ersetzen…</translation>
    </message>
    <message>
        <source>Tokens…</source>
        <translation>Tokens…</translation>
    </message>
    <message>
        <source>Services…</source>
        <translation>Dienste…</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Wie der Desktop</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>This console</source>
        <translation>Diese Konsole</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>From the next start. All but English are model-translated.</source>
        <translation>Ab dem nächsten Start. Alle außer Englisch sind von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>Search the settings</source>
        <translation>Einstellungen durchsuchen</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>No setting matches.</source>
        <translation>Keine Einstellung passt.</translation>
    </message>
    <message>
        <source>Address and key</source>
        <translation>Adresse und Schlüssel</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) are not saved.</source>
        <translation>
            <numerusform>%Ln Änderung ist nicht gespeichert.</numerusform>
            <numerusform>%Ln Änderungen sind nicht gespeichert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change this for %Ln device(s)?</source>
        <translation>
            <numerusform>Dies für %Ln Gerät ändern?</numerusform>
            <numerusform>Dies für %Ln Geräte ändern?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SharedTime</name>
    <message>
        <source>The rollout %1 begins to activate devices.</source>
        <translation>Der Rollout %1 beginnt, Geräte zu aktivieren.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::StatusBar</name>
    <message>
        <source>No service</source>
        <translation>Kein Dienst</translation>
    </message>
    <message>
        <source>Service running</source>
        <translation>Dienst läuft</translation>
    </message>
    <message>
        <source>Signed in as %1 (%2)</source>
        <translation>Angemeldet als %1 (%2)</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>Empfängt auf %1</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>Empfängt nicht</translation>
    </message>
    <message>
        <source>Packets a second: %1 in, %2 out</source>
        <translation>Pakete pro Sekunde: %1 ein, %2 aus</translation>
    </message>
    <message>
        <source>Service overloaded: datagrams are being dropped</source>
        <translation>Dienst überlastet: Datagramme werden verworfen</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimeChart</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Picture (PNG)…</source>
        <translation>Bild (PNG)…</translation>
    </message>
    <message>
        <source>Values (CSV)…</source>
        <translation>Werte (CSV)…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Follow the present</source>
        <translation>Der Gegenwart folgen</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>There are no values for this time yet.</source>
        <translation>Für diese Zeit gibt es noch keine Werte.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimePicker</name>
    <message>
        <source>10 min</source>
        <translation>10 Min.</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Anderer…</translation>
    </message>
    <message>
        <source>Show another period</source>
        <translation>Einen anderen Zeitraum zeigen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>2027-03-01 02:00, -90d or now</source>
        <translation>2027-03-01 02:00, -90d oder now</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>A period begins in the past, and lasts from a minute to 400 days.</source>
        <translation>Ein Zeitraum beginnt in der Vergangenheit und dauert eine Minute bis 400 Tage.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Timeline</name>
    <message>
        <source>Rollouts</source>
        <translation>Rollouts</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>It shares the airtime of PAN %1 with %2.</source>
        <translation>Er teilt sich die Sendezeit von PAN %1 mit %2.</translation>
    </message>
    <message>
        <source>It shares the airtime of %1 PANs with %2.</source>
        <translation>Er teilt sich die Sendezeit von %1 PANs mit %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln device(s), from %2</source>
        <translation>
            <numerusform>%1: %Ln Gerät, ab %2</numerusform>
            <numerusform>%1: %Ln Geräte, ab %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Silence: %1 (%2)</source>
        <translation>Stummschaltung: %1 (%2)</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimelinePanel</name>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Bisher ist nichts geschehen.</translation>
    </message>
    <message>
        <source>A note on this device</source>
        <translation>Eine Notiz zu diesem Gerät</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TlvBrowser</name>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>This service</source>
        <translation>Dieser Dienst</translation>
    </message>
    <message numerus="yes">
        <source>TLVs of %Ln device(s)</source>
        <translation>
            <numerusform>TLVs von %Ln Gerät</numerusform>
            <numerusform>TLVs von %Ln Geräten</numerusform>
        </translation>
    </message>
    <message>
        <source>TLV</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>A name, a number, or a vendor&apos;s such as e5771.127.</source>
        <translation>Ein Name, eine Nummer oder ein Hersteller-TLV wie e5771.127.</translation>
    </message>
    <message>
        <source>Answer within</source>
        <translation>Antwort binnen</translation>
    </message>
    <message>
        <source>Seconds, at a random moment (a=).</source>
        <translation>Sekunden, zu einem zufälligen Zeitpunkt (a=).</translation>
    </message>
    <message>
        <source>Answer to</source>
        <translation>Antwort an</translation>
    </message>
    <message>
        <source>A CoAP URL (r=).</source>
        <translation>Eine CoAP-URL (r=).</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Schreiben…</translation>
    </message>
    <message numerus="yes">
        <source>Write %1 to %Ln device(s)?</source>
        <translation>
            <numerusform>%1 auf %Ln Gerät schreiben?</numerusform>
            <numerusform>%1 auf %Ln Geräte schreiben?</numerusform>
        </translation>
    </message>
    <message>
        <source>Empty fields are left out. A wrong value can cut a device off.</source>
        <translation>Leere Felder werden ausgelassen. Ein falscher Wert kann ein Gerät abschneiden.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TrafficPage</name>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Filter: device:EID path:/r code:4.xx is:schc</source>
        <translation>Filter: device:EID path:/r code:4.xx is:schc</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>Zurück zu Live</translation>
    </message>
    <message>
        <source>Decode SCHC…</source>
        <translation>SCHC dekodieren…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save the listed packets</source>
        <translation>Die aufgelisteten Pakete speichern</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>Mitschnitt öffnen</translation>
    </message>
    <message>
        <source>Learn rules…</source>
        <translation>Regeln lernen…</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Try it in the workbench</source>
        <translation>In der Werkbank testen</translation>
    </message>
    <message>
        <source>Only this peer</source>
        <translation>Nur diese Gegenstelle</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>Als Hex kopieren</translation>
    </message>
    <message>
        <source>What the service sends and receives appears here while this page is open. Or open a capture.</source>
        <translation>Was der Dienst sendet und empfängt, erscheint hier, solange diese Seite offen ist. Oder öffnen Sie einen Mitschnitt.</translation>
    </message>
    <message>
        <source>The capture has no such UDP packet.</source>
        <translation>Der Mitschnitt hat kein solches UDP-Paket.</translation>
    </message>
    <message>
        <source>Decode SCHC in this capture</source>
        <translation>SCHC in diesem Mitschnitt dekodieren</translation>
    </message>
    <message>
        <source>Decode</source>
        <translation>Dekodieren</translation>
    </message>
    <message>
        <source>Gateway&apos;s port</source>
        <translation>Port des Gateways</translation>
    </message>
    <message>
        <source>The UDP port to which the devices send</source>
        <translation>Der UDP-Port, an den die Geräte senden</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Regelsatz</translation>
    </message>
    <message>
        <source>Import the rules on the Compression page first.</source>
        <translation>Importieren Sie die Regeln zuerst auf der Seite Kompression.</translation>
    </message>
    <message>
        <source>A port is 1 to 65535.</source>
        <translation>Ein Port ist 1 bis 65535.</translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)</source>
        <translation>Mitschnitte (*.pcap *.pcapng *.cap *.gz);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>No packet has matched yet. Packets are only kept while this page is open.</source>
        <translation>Noch passt kein Paket. Pakete werden nur erfasst, solange diese Seite offen ist.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::VersionsCard</name>
    <message>
        <source>Versions in the fleet</source>
        <translation>Versionen in der Flotte</translation>
    </message>
    <message>
        <source>No device is up yet.</source>
        <translation>Noch ist kein Gerät aktiv.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaitingCard</name>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Last asked</source>
        <translation>Zuletzt angefragt</translation>
    </message>
    <message>
        <source>No device is asking. One that registers without being in the inventory appears here.</source>
        <translation>Kein Gerät fragt an. Hier erscheint eines, das sich registriert, ohne im Inventar zu sein.</translation>
    </message>
    <message>
        <source>Admit all</source>
        <translation>Alle zulassen</translation>
    </message>
    <message numerus="yes">
        <source>Admit %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln Gerät zulassen?</numerusform>
            <numerusform>%Ln Geräte zulassen?</numerusform>
        </translation>
    </message>
    <message>
        <source>CSMP does not prove who a device is. Admit only devices that you expect.</source>
        <translation>CSMP beweist nicht, wer ein Gerät ist. Lassen Sie nur Geräte zu, die Sie erwarten.</translation>
    </message>
    <message>
        <source>Admit</source>
        <translation>Zulassen</translation>
    </message>
    <message numerus="yes">
        <source>%1 %2 at %3
Asked %Ln time(s), last at %4</source>
        <translation>
            <numerusform>%1 %2 unter %3
%Ln-mal angefragt, zuletzt %4</numerusform>
            <numerusform>%1 %2 unter %3
%Ln-mal angefragt, zuletzt %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Pending approval</source>
        <translation>Warten auf Zulassung</translation>
    </message>
    <message>
        <source>Devices pending approval</source>
        <translation>Geräte, die auf Zulassung warten</translation>
    </message>
    <message>
        <source>These are the first %1 of %2.</source>
        <translation>Dies sind die ersten %1 von %2.</translation>
    </message>
    <message>
        <source>More devices have asked than the list holds. They appear when they ask again, and an imported inventory admits them all.</source>
        <translation>Es haben mehr Geräte angefragt, als die Liste fasst. Sie erscheinen bei ihrer nächsten Anfrage, und ein importiertes Inventar lässt alle zu.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WallWindow</name>
    <message>
        <source>Leave the wall screen</source>
        <translation>Den Wandbildschirm verlassen</translation>
    </message>
    <message>
        <source>Stale: the service has not answered since %1</source>
        <translation>Veraltet: Der Dienst antwortet seit %1 nicht</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaveBars</name>
    <message>
        <source>%1 of %2 updated</source>
        <translation>%1 von %2 aktualisiert</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaveView</name>
    <message>
        <source>The marks of the latest packets</source>
        <translation>Die Marken der letzten Pakete</translation>
    </message>
    <message>
        <source>No marked packet has been seen since the service started.</source>
        <translation>Seit dem Start des Dienstes kam kein markiertes Paket.</translation>
    </message>
    <message numerus="yes">
        <source>The latest %Ln packet(s), oldest first. A number counts those between two edges; a dot is one with event bits.</source>
        <translation>
            <numerusform>Das letzte %Ln Paket, älteste zuerst. Eine Zahl zählt die zwischen zwei Flanken; ein Punkt ist eines mit Ereignisbits.</numerusform>
            <numerusform>Die letzten %Ln Pakete, älteste zuerst. Eine Zahl zählt die zwischen zwei Flanken; ein Punkt ist eines mit Ereignisbits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Spin</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Square</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Kombiniert</translation>
    </message>
    <message>
        <source>%1, up</source>
        <translation>%1, auf</translation>
    </message>
    <message>
        <source>%1, down</source>
        <translation>%1, ab</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WeekGrid</name>
    <message>
        <source>The hours of the week</source>
        <translation>Die Stunden der Woche</translation>
    </message>
    <message>
        <source>Drag to paint or erase hours. Or press Space, and extend with Shift and the arrow keys.</source>
        <translation>Ziehen malt oder löscht Stunden. Oder drücken Sie die Leertaste, und erweitern Sie mit Umschalt und den Pfeiltasten.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WizardStep</name>
    <message>
        <source>%1 must be a number.</source>
        <translation>%1 muss eine Zahl sein.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 muss eine ganze Zahl sein.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Workbench</name>
    <message>
        <source>Compress</source>
        <translation>Komprimieren</translation>
    </message>
    <message>
        <source>Decompress</source>
        <translation>Dekomprimieren</translation>
    </message>
    <message>
        <source>From the device</source>
        <translation>Vom Gerät</translation>
    </message>
    <message>
        <source>To the device</source>
        <translation>Zum Gerät</translation>
    </message>
    <message>
        <source>Paste a packet as hex</source>
        <translation>Ein Paket als Hex einfügen</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Pick from the traffic</source>
        <translation>Aus dem Verkehr wählen</translation>
    </message>
    <message>
        <source>There, choose “Try it in the workbench” in a packet&apos;s menu.</source>
        <translation>Wählen Sie dort im Menü eines Pakets „In der Werkbank testen“.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>%1 bytes travel as %2, by rule %3</source>
        <translation>%1 Bytes werden als %2 übertragen, nach Regel %3</translation>
    </message>
    <message>
        <source>Paste a CoAP message, an OSCORE plaintext or an IPv6 packet to see what is sent of it.</source>
        <translation>Fügen Sie eine CoAP-Nachricht, einen OSCORE-Klartext oder ein IPv6-Paket ein, um zu sehen, was davon gesendet wird.</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::DeviceListModel</name>
    <message>
        <source>Found in</source>
        <translation>Gefunden in</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::EntryTableModel</name>
    <message>
        <source>A length is a number of bits, var, or tkl for that of the token.</source>
        <translation>Eine Länge ist eine Anzahl Bits, var oder tkl für die des Tokens.</translation>
    </message>
    <message>
        <source>A position is 1 to 255, or 0 for any.</source>
        <translation>Eine Position ist 1 bis 255, oder 0 für beliebig.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Wählen Sie eines von: %1.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Pos.</source>
        <translation>Pos.</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Richt.</translation>
    </message>
    <message>
        <source>Target value</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::PacketListModel</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
</context>
</TS>
