<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>Text</name>
    <message>
        <source>Rules: %1. Problems: %2.</source>
        <translation>Règles&#xa0;: %1. Problèmes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Remarque&#xa0;: %1</translation>
    </message>
    <message>
        <source>The rule file to write</source>
        <translation>Le fichier de règles à écrire</translation>
    </message>
    <message>
        <source>A pcap or pcapng file</source>
        <translation>Un fichier pcap ou pcapng</translation>
    </message>
    <message>
        <source>Which addresses are the devices, if that is guessed wrongly</source>
        <translation>Les adresses des appareils, si elles sont mal devinées</translation>
    </message>
    <message>
        <source>SCHC compression: rule files, and the sets in use</source>
        <translation>Compression SCHC&#xa0;: fichiers de règles et jeux utilisés</translation>
    </message>
    <message>
        <source>Compress one packet</source>
        <translation>Compresser un paquet</translation>
    </message>
    <message>
        <source>Restore one packet</source>
        <translation>Restaurer un paquet</translation>
    </message>
    <message>
        <source>up is from the device</source>
        <translation>up signifie depuis l’appareil</translation>
    </message>
    <message>
        <source>Also show what each field and rule comes to</source>
        <translation>Montrer aussi le résultat de chaque champ et de chaque règle</translation>
    </message>
    <message>
        <source>Find the faults in a rule file</source>
        <translation>Trouver les défauts d’un fichier de règles</translation>
    </message>
    <message>
        <source>Fail for any problem, not only for rule IDs that conflict</source>
        <translation>Échouer pour tout problème, pas seulement pour les ID de règle en conflit</translation>
    </message>
    <message>
        <source>Learn rules from a capture</source>
        <translation>Apprendre des règles à partir d’une capture</translation>
    </message>
    <message>
        <source>Show what rules would save on a capture</source>
        <translation>Montrer ce que des règles économiseraient sur une capture</translation>
    </message>
    <message>
        <source>Write a rule file in either format</source>
        <translation>Écrire un fichier de règles dans l’un des deux formats</translation>
    </message>
    <message>
        <source>It must be pairs of hex digits.</source>
        <translation>Il faut des paires de chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>Write it as NAME=VALUE.</source>
        <translation>Écrivez NOM=VALEUR.</translation>
    </message>
    <message>
        <source>Go through this forward proxy</source>
        <translation>Passer par ce proxy</translation>
    </message>
    <message>
        <source>A stored credential for coaps://</source>
        <translation>Un identifiant enregistré pour coaps://</translation>
    </message>
    <message>
        <source>A stored OSCORE credential</source>
        <translation>Un identifiant OSCORE enregistré</translation>
    </message>
    <message>
        <source>DTLS: the identity of a pre-shared key</source>
        <translation>DTLS&#xa0;: l’identité d’une clé partagée</translation>
    </message>
    <message>
        <source>DTLS: that key, as text</source>
        <translation>DTLS&#xa0;: cette clé, en texte</translation>
    </message>
    <message>
        <source>DTLS: that key, in hex</source>
        <translation>DTLS&#xa0;: cette clé, en hexadécimal</translation>
    </message>
    <message>
        <source>DTLS: who must have signed the server&apos;s certificate</source>
        <translation>DTLS&#xa0;: qui doit avoir signé le certificat du serveur</translation>
    </message>
    <message>
        <source>DTLS: a certificate to show the server</source>
        <translation>DTLS&#xa0;: un certificat à présenter au serveur</translation>
    </message>
    <message>
        <source>DTLS: its private key</source>
        <translation>DTLS&#xa0;: sa clé privée</translation>
    </message>
    <message>
        <source>OSCORE: the master secret</source>
        <translation>OSCORE&#xa0;: le secret maître</translation>
    </message>
    <message>
        <source>OSCORE: the master salt</source>
        <translation>OSCORE&#xa0;: le sel maître</translation>
    </message>
    <message>
        <source>OSCORE: the ID context</source>
        <translation>OSCORE&#xa0;: le contexte d’ID</translation>
    </message>
    <message>
        <source>OSCORE: this side&apos;s ID</source>
        <translation>OSCORE&#xa0;: l’ID de ce côté</translation>
    </message>
    <message>
        <source>OSCORE: the other side&apos;s ID</source>
        <translation>OSCORE&#xa0;: l’ID de l’autre côté</translation>
    </message>
    <message>
        <source>Give one of: --identity with --psk, --ca, or --secret with the IDs.</source>
        <translation>Indiquez au choix&#xa0;: --identity avec --psk, --ca, ou --secret avec les ID.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Clés</translation>
    </message>
    <message>
        <source>DTLS takes a pre-shared key or certificates, not both.</source>
        <translation>DTLS accepte une clé partagée ou des certificats, pas les deux.</translation>
    </message>
    <message>
        <source>Keys for DTLS and OSCORE</source>
        <translation>Clés pour DTLS et OSCORE</translation>
    </message>
    <message>
        <source>Store one under a name</source>
        <translation>En enregistrer un sous un nom</translation>
    </message>
    <message>
        <source>Let clients use it at this service</source>
        <translation>Autoriser les clients à l’utiliser auprès de ce service</translation>
    </message>
    <message>
        <source>Let the proxy use it for servers in these networks</source>
        <translation>Autoriser le proxy à l’utiliser pour les serveurs de ces réseaux</translation>
    </message>
    <message>
        <source>List them, without their secrets</source>
        <translation>Les lister, sans leurs secrets</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NOM</translation>
    </message>
    <message>
        <source>KIND</source>
        <translation>TYPE</translation>
    </message>
    <message>
        <source>IDENTITY</source>
        <translation>IDENTITÉ</translation>
    </message>
    <message>
        <source>USE</source>
        <translation>USAGE</translation>
    </message>
    <message>
        <source>Remove one</source>
        <translation>En supprimer un</translation>
    </message>
    <message>
        <source>Keep the token: it is never shown again.</source>
        <translation>Conservez le jeton&#xa0;: il ne sera plus jamais affiché.</translation>
    </message>
    <message>
        <source>Only services on PostgreSQL are listed.</source>
        <translation>Seuls les services sur PostgreSQL sont listés.</translation>
    </message>
    <message>
        <source>Who may use the service from another machine</source>
        <translation>Qui peut utiliser le service depuis une autre machine</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>Les lister</translation>
    </message>
    <message>
        <source>Make a token, and print it once</source>
        <translation>Créer un jeton et l’afficher une fois</translation>
    </message>
    <message>
        <source>Whose it is, for the audit trail</source>
        <translation>Son titulaire, pour le journal d’audit</translation>
    </message>
    <message>
        <source>What it may do</source>
        <translation>Ce qu’il permet</translation>
    </message>
    <message>
        <source>End a token and its connections</source>
        <translation>Mettre fin à un jeton et à ses connexions</translation>
    </message>
    <message>
        <source>The services that share a PostgreSQL database</source>
        <translation>Les services qui partagent une base PostgreSQL</translation>
    </message>
    <message>
        <source>Redirect its devices to the others</source>
        <translation>Rediriger ses appareils vers les autres</translation>
    </message>
    <message>
        <source>Let it have devices again</source>
        <translation>Lui redonner des appareils</translation>
    </message>
    <message>
        <source>Take a stopped one off the list</source>
        <translation>Retirer de la liste un service arrêté</translation>
    </message>
    <message>
        <source>STATE</source>
        <translation>ÉTAT</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>MODÈLE</translation>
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
        <translation>VU</translation>
    </message>
    <message>
        <source>LABELS</source>
        <translation>ÉTIQUETTES</translation>
    </message>
    <message>
        <source>The device gave no value for %1.</source>
        <translation>L’appareil n’a donné aucune valeur pour %1.</translation>
    </message>
    <message>
        <source>REGISTERED</source>
        <translation>ENREGISTRÉ</translation>
    </message>
    <message>
        <source>FROM</source>
        <translation>DE</translation>
    </message>
    <message>
        <source>REASON</source>
        <translation>MOTIF</translation>
    </message>
    <message>
        <source>List devices by EID</source>
        <translation>Lister les appareils par EID</translation>
    </message>
    <message>
        <source>Show what is stored about a device</source>
        <translation>Montrer ce qui est enregistré sur un appareil</translation>
    </message>
    <message>
        <source>Ask a live device for TLVs</source>
        <translation>Demander des TLV à un appareil en direct</translation>
    </message>
    <message>
        <source>Numbers or names, such as 22 or Uptime</source>
        <translation>Numéros ou noms, comme 22 ou Uptime</translation>
    </message>
    <message>
        <source>How long to wait for each of three attempts, such as 30s</source>
        <translation>Attente pour chacune des trois tentatives, comme 30s</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>Amont</translation>
    </message>
    <message>
        <source>Replica</source>
        <translation>Réplique</translation>
    </message>
    <message>
        <source>The directory is not being served. Run `serve --coap ADDR`.</source>
        <translation>L’annuaire n’est pas servi. Lancez `serve --coap ADDR`.</translation>
    </message>
    <message>
        <source>SECTOR</source>
        <translation>SECTEUR</translation>
    </message>
    <message>
        <source>ENDPOINT</source>
        <translation>TERMINAL</translation>
    </message>
    <message>
        <source>BASE</source>
        <translation>BASE</translation>
    </message>
    <message>
        <source>LINKS</source>
        <translation>LIENS</translation>
    </message>
    <message>
        <source>LIFETIME</source>
        <translation>DURÉE DE VIE</translation>
    </message>
    <message>
        <source>DEVICE</source>
        <translation>APPAREIL</translation>
    </message>
    <message>
        <source>There are more. Narrow it with --search.</source>
        <translation>Il y en a d’autres. Affinez avec --search.</translation>
    </message>
    <message>
        <source>The resource directory and its replication</source>
        <translation>L’annuaire de ressources et sa réplication</translation>
    </message>
    <message>
        <source>Show its counts and its upstreams</source>
        <translation>Montrer ses compteurs et ses amonts</translation>
    </message>
    <message>
        <source>List endpoints by sector</source>
        <translation>Lister les terminaux par secteur</translation>
    </message>
    <message>
        <source>Words, filters such as rt=temp*, or device:EID</source>
        <translation>Des mots, des filtres comme rt=temp*, ou device:EID</translation>
    </message>
    <message>
        <source>Remove a registration, whoever has made it</source>
        <translation>Supprimer un enregistrement, quel qu’en soit l’auteur</translation>
    </message>
    <message>
        <source>Such as /rd/12</source>
        <translation>Par exemple /rd/12</translation>
    </message>
    <message>
        <source>Replicate another directory</source>
        <translation>Répliquer un autre annuaire</translation>
    </message>
    <message>
        <source>Its base URI; with a query, only that part is copied</source>
        <translation>Son URI de base&#xa0;; avec une requête, seule cette partie est copiée</translation>
    </message>
    <message>
        <source>Copy nothing, but forward and cache lookups</source>
        <translation>Ne rien copier, mais relayer les recherches et les mettre en cache</translation>
    </message>
    <message>
        <source>Stop that, and drop the copy</source>
        <translation>Arrêter et abandonner la copie</translation>
    </message>
    <message>
        <source>The file has no column “%1”.</source>
        <translation>Le fichier n’a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A column is one of %1.</source>
        <translation>Une colonne est l’un de&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is not UTF-8 or UTF-16, and is read as Windows-1252.</source>
        <translation>Le fichier n’est ni en UTF-8 ni en UTF-16&#xa0;; il est lu en Windows-1252.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importation</translation>
    </message>
    <message>
        <source>good rows %1, rejected %2</source>
        <translation>lignes valides %1, rejetées %2</translation>
    </message>
    <message>
        <source>added %1, updated %2, unchanged %3, rejected %4</source>
        <translation>ajoutés %1, mis à jour %2, inchangés %3, rejetés %4</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s). Correct the file, or add --skip-bad.</source>
        <translation>
            <numerusform>Rien n’a été importé, à cause de %Ln ligne incorrecte. Corrigez le fichier ou ajoutez --skip-bad.</numerusform>
            <numerusform>Rien n’a été importé, à cause de %Ln lignes incorrectes. Corrigez le fichier ou ajoutez --skip-bad.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>exported %1</source>
        <translation>exportés %1</translation>
    </message>
    <message>
        <source>What a column holds, such as &apos;Meter ID=eid&apos; or Notes=ignore</source>
        <translation>Le contenu d’une colonne, comme &apos;Meter ID=eid&apos; ou Notes=ignore</translation>
    </message>
    <message>
        <source>Such as GBK or Windows-1251, if it cannot be told</source>
        <translation>Par exemple GBK ou Windows-1251, s’il est indécelable</translation>
    </message>
    <message>
        <source>Import the good rows even if others are bad</source>
        <translation>Importer les lignes valides même si d’autres sont incorrectes</translation>
    </message>
    <message>
        <source>Only show the columns and check the rows</source>
        <translation>Seulement montrer les colonnes et vérifier les lignes</translation>
    </message>
    <message>
        <source>HASH</source>
        <translation>EMPREINTE</translation>
    </message>
    <message>
        <source>VERSION</source>
        <translation>VERSION</translation>
    </message>
    <message>
        <source>HARDWARE</source>
        <translation>MATÉRIEL</translation>
    </message>
    <message>
        <source>BYTES</source>
        <translation>OCTETS</translation>
    </message>
    <message>
        <source>RUNS ON</source>
        <translation>TOURNE SUR</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FICHIER</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>Suppression de %1.</translation>
    </message>
    <message>
        <source>The library of firmware images</source>
        <translation>La bibliothèque d’images de firmware</translation>
    </message>
    <message>
        <source>Check an image and store it</source>
        <translation>Vérifier une image et l’enregistrer</translation>
    </message>
    <message>
        <source>Give a raw binary a header first</source>
        <translation>Ajouter d’abord un en-tête à un binaire brut</translation>
    </message>
    <message>
        <source>For the header; needed with --wrap</source>
        <translation>Pour l’en-tête&#xa0;; requis avec --wrap</translation>
    </message>
    <message>
        <source>For the header</source>
        <translation>Pour l’en-tête</translation>
    </message>
    <message>
        <source>List the images</source>
        <translation>Lister les images</translation>
    </message>
    <message>
        <source>Show an image&apos;s header</source>
        <translation>Montrer l’en-tête d’une image</translation>
    </message>
    <message>
        <source>Delete an image that is not in use</source>
        <translation>Supprimer une image inutilisée</translation>
    </message>
    <message>
        <source>GROUP</source>
        <translation>GROUPE</translation>
    </message>
    <message>
        <source>DEVICES</source>
        <translation>APPAREILS</translation>
    </message>
    <message>
        <source>SETTINGS</source>
        <translation>RÉGLAGES</translation>
    </message>
    <message>
        <source>Configuration groups</source>
        <translation>Groupes de configuration</translation>
    </message>
    <message>
        <source>Make or change a group; an empty value unsets</source>
        <translation>Créer ou modifier un groupe&#xa0;; une valeur vide annule le réglage</translation>
    </message>
    <message>
        <source>Remove a group; its devices go to the default one</source>
        <translation>Supprimer un groupe&#xa0;; ses appareils passent au groupe par défaut</translation>
    </message>
    <message>
        <source>Put devices in a group</source>
        <translation>Placer des appareils dans un groupe</translation>
    </message>
    <message>
        <source>Take devices out of every configuration group</source>
        <translation>Sortir des appareils de tout groupe de configuration</translation>
    </message>
    <message>
        <source>Stop managing devices, but keep their records</source>
        <translation>Cesser de gérer des appareils, en gardant leurs données</translation>
    </message>
    <message>
        <source>Let retired devices register again</source>
        <translation>Laisser des appareils retirés s’enregistrer à nouveau</translation>
    </message>
    <message>
        <source>Add and remove labels</source>
        <translation>Ajouter et retirer des étiquettes</translation>
    </message>
    <message>
        <source>Members read nothing more until they have the new file, from `credentials export`.</source>
        <translation>Les membres ne lisent plus rien avant d’avoir le nouveau fichier, issu de `credentials export`.</translation>
    </message>
    <message>
        <source>Make the key material of an OSCORE group</source>
        <translation>Créer les clés d’un groupe OSCORE</translation>
    </message>
    <message>
        <source>Where clients are told to get the keys</source>
        <translation>Où les clients sont invités à obtenir les clés</translation>
    </message>
    <message>
        <source>Read an OSCORE group from a file</source>
        <translation>Lire un groupe OSCORE depuis un fichier</translation>
    </message>
    <message>
        <source>If not the name in the file</source>
        <translation>Si ce n’est pas le nom du fichier importé</translation>
    </message>
    <message>
        <source>Write an OSCORE group&apos;s file for its members</source>
        <translation>Écrire le fichier d’un groupe OSCORE pour ses membres</translation>
    </message>
    <message>
        <source>Give an OSCORE group a new secret</source>
        <translation>Donner un nouveau secret à un groupe OSCORE</translation>
    </message>
    <message>
        <source>ASKED</source>
        <translation>DEMANDE</translation>
    </message>
    <message>
        <source>ATTEMPTS</source>
        <translation>TENTATIVES</translation>
    </message>
    <message>
        <source>The list is full. Requests dropped from it: %1.</source>
        <translation>La liste est pleine. Demandes écartées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Put a device in the inventory</source>
        <translation>Ajouter un appareil à l’inventaire</translation>
    </message>
    <message>
        <source>Can be repeated</source>
        <translation>Peut être répété</translation>
    </message>
    <message>
        <source>If it is there already, replace its name and labels</source>
        <translation>S’il existe déjà, remplacer son nom et ses étiquettes</translation>
    </message>
    <message>
        <source>Take devices out of the inventory</source>
        <translation>Retirer des appareils de l’inventaire</translation>
    </message>
    <message>
        <source>--connect needs a token, in MESHDECK_TOKEN or through --token-file.</source>
        <translation>--connect exige un jeton, dans MESHDECK_TOKEN ou par --token-file.</translation>
    </message>
    <message>
        <source>This command works on a data directory of this machine, and not with --connect.</source>
        <translation>Cette commande agit sur un répertoire de données de cette machine, et non avec --connect.</translation>
    </message>
    <message>
        <source>A service or console is running on the data directory %1. Stop it first.</source>
        <translation>Un service ou une console utilise le répertoire de données %1. Arrêtez-le d’abord.</translation>
    </message>
    <message>
        <source>Let devices answer after a random time of up to this many seconds (a=)</source>
        <translation>Laisser les appareils répondre après un délai aléatoire d’au plus tant de secondes (a=)</translation>
    </message>
    <message>
        <source>Have them answer to this URL instead (r=)</source>
        <translation>Les faire répondre plutôt à cette URL (r=)</translation>
    </message>
    <message>
        <source>Send to each group at once first</source>
        <translation>Envoyer d’abord à chaque groupe en une fois</translation>
    </message>
    <message>
        <source>Find the devices that hold the next key, and label them</source>
        <translation>Trouver les appareils qui ont la prochaine clé et les étiqueter</translation>
    </message>
    <message>
        <source>Ask devices for their present values</source>
        <translation>Demander aux appareils leurs valeurs actuelles</translation>
    </message>
    <message>
        <source>Reboot devices</source>
        <translation>Redémarrer des appareils</translation>
    </message>
    <message>
        <source>Ask each hop from a device to the border router</source>
        <translation>Interroger chaque saut d’un appareil au routeur de bordure</translation>
    </message>
    <message>
        <source>Read TLVs from devices</source>
        <translation>Lire des TLV sur des appareils</translation>
    </message>
    <message>
        <source>Numbers or names, with commas</source>
        <translation>Numéros ou noms, séparés par des virgules</translation>
    </message>
    <message>
        <source>Write TLVs to devices</source>
        <translation>Écrire des TLV sur des appareils</translation>
    </message>
    <message>
        <source>Such as NMSSettings.regIntervalMin=300 or e5771.1.raw=0801; can be repeated</source>
        <translation>Par exemple NMSSettings.regIntervalMin=300 ou e5771.1.raw=0801&#xa0;; peut être répété</translation>
    </message>
    <message>
        <source>Time requests to devices, or have them ping an address</source>
        <translation>Chronométrer des requêtes aux appareils, ou leur faire pinguer une adresse</translation>
    </message>
    <message>
        <source>The address that they ping</source>
        <translation>L’adresse qu’ils pinguent</translation>
    </message>
    <message>
        <source>Send devices to another NMS</source>
        <translation>Envoyer des appareils vers un autre NMS</translation>
    </message>
    <message>
        <source>Its CoAP URL</source>
        <translation>Son URL CoAP</translation>
    </message>
    <message>
        <source>Only at their next registration</source>
        <translation>Seulement à leur prochain enregistrement</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>COMMANDE</translation>
    </message>
    <message>
        <source>STARTED</source>
        <translation>DÉBUT</translation>
    </message>
    <message>
        <source>RESULT</source>
        <translation>RÉSULTAT</translation>
    </message>
    <message>
        <source>Wait for one, and show each result; Ctrl+C cancels it</source>
        <translation>En attendre une et montrer chaque résultat&#xa0;; Ctrl+C l’annule</translation>
    </message>
    <message>
        <source>There is no next key. Prepare one first.</source>
        <translation>Il n’y a pas de prochaine clé. Préparez-en une d’abord.</translation>
    </message>
    <message>
        <source>Put this key in your devices. Then run `key check` on them, and at last `key switch`.</source>
        <translation>Installez cette clé dans vos appareils. Lancez ensuite `key check` sur eux, et enfin `key switch`.</translation>
    </message>
    <message>
        <source>Begin to replace it in steps: make the next key</source>
        <translation>Commencer à la remplacer par étapes&#xa0;: créer la prochaine clé</translation>
    </message>
    <message>
        <source>Keep the present key, and drop the next</source>
        <translation>Garder la clé actuelle et abandonner la prochaine</translation>
    </message>
    <message>
        <source>Sign everything with the next key</source>
        <translation>Tout signer avec la prochaine clé</translation>
    </message>
    <message>
        <source>Even if devices are cut off</source>
        <translation>Même si des appareils sont coupés</translation>
    </message>
    <message>
        <source>The key that signs what devices are sent</source>
        <translation>La clé qui signe ce qui est envoyé aux appareils</translation>
    </message>
    <message>
        <source>Print the public key to put in devices</source>
        <translation>Afficher la clé publique à installer dans les appareils</translation>
    </message>
    <message>
        <source>The key that is to replace it</source>
        <translation>La clé qui doit la remplacer</translation>
    </message>
    <message>
        <source>Sign with a P-256 private key of your own</source>
        <translation>Signer avec votre propre clé privée P-256</translation>
    </message>
    <message>
        <source>Even if devices have registered under the present key</source>
        <translation>Même si des appareils se sont enregistrés sous la clé actuelle</translation>
    </message>
    <message>
        <source>Manages fleets of CSMP devices: the service, the simulator, and every operation of the console as a command.</source>
        <translation>Gère des parcs d’appareils CSMP&#xa0;: le service, le simulateur et chaque opération de la console sous forme de commande.</translation>
    </message>
    <message>
        <source>The data directory</source>
        <translation>Le répertoire de données</translation>
    </message>
    <message>
        <source>A service on another machine</source>
        <translation>Un service sur une autre machine</translation>
    </message>
    <message>
        <source>Holds the token for it, in place of MESHDECK_TOKEN</source>
        <translation>Contient son jeton, à la place de MESHDECK_TOKEN</translation>
    </message>
    <message>
        <source>The SHA-256 of its certificate</source>
        <translation>Le SHA-256 de son certificat</translation>
    </message>
    <message>
        <source>The authority that has signed its certificate</source>
        <translation>L’autorité qui a signé son certificat</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>Afficher un document JSON</translation>
    </message>
    <message>
        <source>List, import, edit and command devices</source>
        <translation>Lister, importer, modifier et commander des appareils</translation>
    </message>
    <message>
        <source>Add --help for the commands and options.</source>
        <translation>Ajoutez --help pour les commandes et les options.</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>Impossible d’écrire la sortie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>FILTER</source>
        <translation>FILTRE</translation>
    </message>
    <message>
        <source>Add or replace one</source>
        <translation>En ajouter ou en remplacer un</translation>
    </message>
    <message>
        <source>Saved filters</source>
        <translation>Filtres enregistrés</translation>
    </message>
    <message>
        <source>Threshold alarms: filters that a device should not match</source>
        <translation>Alarmes de seuil&#xa0;: filtres auxquels un appareil ne devrait pas correspondre</translation>
    </message>
    <message>
        <source>Observation %1: %2</source>
        <translation>Observation %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>It is stored, and runs once the service does.</source>
        <translation>Elle est enregistrée et démarrera avec le service.</translation>
    </message>
    <message>
        <source>It is no group observation at present. Publish it with --threshold 0 to have one at once.</source>
        <translation>Ce n’est pas une observation de groupe pour l’instant. Publiez avec --threshold 0 pour en avoir une tout de suite.</translation>
    </message>
    <message>
        <source>A URI or an EID</source>
        <translation>Un URI ou un EID</translation>
    </message>
    <message>
        <source>With an EID, the resource</source>
        <translation>Avec un EID, la ressource</translation>
    </message>
    <message>
        <source>Where to join a multicast group</source>
        <translation>Où rejoindre un groupe multicast</translation>
    </message>
    <message>
        <source>Join only a group observation that is protected in this group</source>
        <translation>Ne rejoindre qu’une observation protégée dans ce groupe</translation>
    </message>
    <message>
        <source>Listen without registering, from `observe export`</source>
        <translation>Écouter sans s’enregistrer, d’après `observe export`</translation>
    </message>
    <message>
        <source>Instead of registering, fetch the group&apos;s data for this token</source>
        <translation>Au lieu de s’enregistrer, récupérer les données du groupe pour ce jeton</translation>
    </message>
    <message>
        <source>Observe and publish values, alone or in multicast groups</source>
        <translation>Observer et publier des valeurs, seul ou en groupes multicast</translation>
    </message>
    <message>
        <source>Print a resource&apos;s values as they come</source>
        <translation>Afficher les valeurs d’une ressource à leur arrivée</translation>
    </message>
    <message>
        <source>End after so many</source>
        <translation>Terminer après ce nombre</translation>
    </message>
    <message>
        <source>Store an observation that runs on in the service</source>
        <translation>Enregistrer une observation qui se poursuit dans le service</translation>
    </message>
    <message>
        <source>List the observations of all roles</source>
        <translation>Lister les observations de tous les rôles</translation>
    </message>
    <message>
        <source>Show one, with its log</source>
        <translation>En montrer une, avec son journal</translation>
    </message>
    <message>
        <source>Write a group observation&apos;s data, to hand to clients</source>
        <translation>Écrire les données d’une observation de groupe, à remettre aux clients</translation>
    </message>
    <message>
        <source>Count a group&apos;s observers now</source>
        <translation>Compter maintenant les observateurs d’un groupe</translation>
    </message>
    <message>
        <source>Stop observing; for a published value, end its group observation</source>
        <translation>Cesser d’observer&#xa0;; pour une valeur publiée, terminer son observation de groupe</translation>
    </message>
    <message>
        <source>Undo a cancellation</source>
        <translation>Revenir sur une annulation</translation>
    </message>
    <message>
        <source>Remove observations with their logs</source>
        <translation>Supprimer des observations et leurs journaux</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>None of the %1 packets has the PM option.</source>
        <translation>Aucun des %1 paquets n’a l’option PM.</translation>
    </message>
    <message>
        <source>TIME</source>
        <translation>HEURE</translation>
    </message>
    <message>
        <source>LOST UP</source>
        <translation>PERTE MONT.</translation>
    </message>
    <message>
        <source>LOST DOWN</source>
        <translation>PERTE DESC.</translation>
    </message>
    <message>
        <source>UNANSWERED</source>
        <translation>SANS RÉPONSE</translation>
    </message>
    <message>
        <source>ROUND TRIP</source>
        <translation>ALLER-RETOUR</translation>
    </message>
    <message>
        <source>Measure loss and delay on CoAP paths</source>
        <translation>Mesurer pertes et délais sur des chemins CoAP</translation>
    </message>
    <message>
        <source>Measure the marked flows in captures</source>
        <translation>Mesurer les flux marqués dans des captures</translation>
    </message>
    <message>
        <source>pcap or pcapng files, in their order from client to server</source>
        <translation>Fichiers pcap ou pcapng, dans l’ordre du client au serveur</translation>
    </message>
    <message>
        <source>Packets in a block, if not pm_block</source>
        <translation>Paquets par bloc, si ce n’est pm_block</translation>
    </message>
    <message>
        <source>List the service&apos;s flows, worst first</source>
        <translation>Lister les flux du service, les pires d’abord</translation>
    </message>
    <message>
        <source>Show a flow, its segments and its history</source>
        <translation>Montrer un flux, ses segments et son historique</translation>
    </message>
    <message>
        <source>Stop probes</source>
        <translation>Arrêter des sondes</translation>
    </message>
    <message>
        <source>Let stopped probes run again</source>
        <translation>Relancer des sondes arrêtées</translation>
    </message>
    <message>
        <source>Remove flows with their history</source>
        <translation>Supprimer des flux et leur historique</translation>
    </message>
    <message>
        <source>TO</source>
        <translation>VERS</translation>
    </message>
    <message>
        <source>VERDICT</source>
        <translation>VERDICT</translation>
    </message>
    <message>
        <source>STATUS</source>
        <translation>STATUT</translation>
    </message>
    <message>
        <source>FLOW</source>
        <translation>FLUX</translation>
    </message>
    <message>
        <source>%1 of %2 requests sent</source>
        <translation>%1 requêtes envoyées sur %2</translation>
    </message>
    <message>
        <source>There is no answer.</source>
        <translation>Il n’y a pas de réponse.</translation>
    </message>
    <message>
        <source>The probes are stored, and run once the service does.</source>
        <translation>Les sondes sont enregistrées et démarreront avec le service.</translation>
    </message>
    <message>
        <source>A URI or an EID; with --filter or --view, optionally a path</source>
        <translation>Un URI ou un EID&#xa0;; avec --filter ou --view, éventuellement un chemin</translation>
    </message>
    <message>
        <source>A URI, an EID, --filter or --view</source>
        <translation>Un URI, un EID, --filter ou --view</translation>
    </message>
    <message>
        <source>The least time between requests (%1)</source>
        <translation>Le délai minimal entre requêtes (%1)</translation>
    </message>
    <message>
        <source>How many requests (%1)</source>
        <translation>Nombre de requêtes (%1)</translation>
    </message>
    <message>
        <source>0 for the square and spin bits, 1 for the combined bit</source>
        <translation>0 pour les bits carré et spin, 1 pour le bit combiné</translation>
    </message>
    <message>
        <source>Packets in a block, if the server differs from pm_block</source>
        <translation>Paquets par bloc, si le serveur diffère de pm_block</translation>
    </message>
    <message>
        <source>Use the option that is safe to forward</source>
        <translation>Utiliser l’option sûre à relayer</translation>
    </message>
    <message>
        <source>Where the option travels with OSCORE</source>
        <translation>Où l’option voyage avec OSCORE</translation>
    </message>
    <message>
        <source>Measure the path to a server, and show the result</source>
        <translation>Mesurer le chemin vers un serveur et montrer le résultat</translation>
    </message>
    <message>
        <source>Store probes that run on in the service</source>
        <translation>Enregistrer des sondes qui se poursuivent dans le service</translation>
    </message>
    <message>
        <source>In percent; 0 for off</source>
        <translation>En pour cent&#xa0;; 0 pour désactiver</translation>
    </message>
    <message>
        <source>In milliseconds; 0 for off</source>
        <translation>En millisecondes&#xa0;; 0 pour désactiver</translation>
    </message>
    <message>
        <source>Offer a value at the CoAP endpoint, or change it</source>
        <translation>Offrir une valeur sur le point d’accès CoAP, ou la modifier</translation>
    </message>
    <message>
        <source>Such as /tariff</source>
        <translation>Par exemple /tariff</translation>
    </message>
    <message>
        <source>Text; for CBOR, JSON</source>
        <translation>Du texte&#xa0;; pour CBOR, du JSON</translation>
    </message>
    <message>
        <source>The value as bytes</source>
        <translation>La valeur en octets</translation>
    </message>
    <message>
        <source>text, json, cbor, senml+json, senml+cbor or a number</source>
        <translation>text, json, cbor, senml+json, senml+cbor ou un nombre</translation>
    </message>
    <message>
        <source>The multicast group, if not observe_group</source>
        <translation>Le groupe multicast, si ce n’est observe_group</translation>
    </message>
    <message>
        <source>Protect it in this group</source>
        <translation>La protéger dans ce groupe</translation>
    </message>
    <message>
        <source>Observers that make a group; 0 for always, -1 for observe_threshold</source>
        <translation>Observateurs qui forment un groupe&#xa0;; 0 pour toujours, -1 pour observe_threshold</translation>
    </message>
    <message>
        <source>How long the value stays fresh (1h)</source>
        <translation>Durée de fraîcheur de la valeur (1h)</translation>
    </message>
    <message>
        <source>What is not given stays as it is.</source>
        <translation>Ce qui n’est pas indiqué reste inchangé.</translation>
    </message>
    <message>
        <source>RESOURCE</source>
        <translation>RESSOURCE</translation>
    </message>
    <message>
        <source>ATTRIBUTES</source>
        <translation>ATTRIBUTS</translation>
    </message>
    <message>
        <source>Send one CoAP request to a device or URI</source>
        <translation>Envoyer une requête CoAP à un appareil ou à un URI</translation>
    </message>
    <message>
        <source>List a server&apos;s resources</source>
        <translation>Lister les ressources d’un serveur</translation>
    </message>
    <message>
        <source>Read one</source>
        <translation>En lire une</translation>
    </message>
    <message>
        <source>Replace one</source>
        <translation>En remplacer une</translation>
    </message>
    <message>
        <source>Post to one</source>
        <translation>Envoyer un POST à l’une d’elles</translation>
    </message>
    <message>
        <source>Delete one</source>
        <translation>En supprimer une</translation>
    </message>
    <message>
        <source>A content format&apos;s name or number</source>
        <translation>Nom ou numéro d’un format de contenu</translation>
    </message>
    <message>
        <source>SUCCEEDED</source>
        <translation>RÉUSSIS</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>ÉCHECS</translation>
    </message>
    <message>
        <source>WAVE</source>
        <translation>VAGUE</translation>
    </message>
    <message>
        <source>BEFORE</source>
        <translation>AVANT</translation>
    </message>
    <message>
        <source>Blocks are only known while a rollout runs.</source>
        <translation>Les blocs ne sont connus que pendant un déploiement.</translation>
    </message>
    <message>
        <source>Start, watch and steer firmware rollouts</source>
        <translation>Lancer, suivre et piloter des déploiements de firmware</translation>
    </message>
    <message>
        <source>List the rollouts</source>
        <translation>Lister les déploiements</translation>
    </message>
    <message>
        <source>Show progress; fail unless every device succeeds</source>
        <translation>Montrer la progression&#xa0;; échouer sauf si tous les appareils réussissent</translation>
    </message>
    <message>
        <source>Show a rollout&apos;s progress and plan</source>
        <translation>Montrer la progression et le plan d’un déploiement</translation>
    </message>
    <message>
        <source>Show which blocks its devices hold</source>
        <translation>Montrer les blocs que détiennent ses appareils</translation>
    </message>
    <message>
        <source>List its devices, with each failure&apos;s reason</source>
        <translation>Lister ses appareils, avec le motif de chaque échec</translation>
    </message>
    <message>
        <source>Print CSV</source>
        <translation>Afficher du CSV</translation>
    </message>
    <message>
        <source>Stop sending, and cancel loads still to come</source>
        <translation>Cesser d’envoyer et annuler les chargements à venir</translation>
    </message>
    <message>
        <source>Go on after a pause or a halt</source>
        <translation>Reprendre après une pause ou un arrêt</translation>
    </message>
    <message>
        <source>End it, and cancel loads still to come</source>
        <translation>Le terminer et annuler les chargements à venir</translation>
    </message>
    <message>
        <source>Let the next wave begin</source>
        <translation>Laisser commencer la vague suivante</translation>
    </message>
    <message>
        <source>Try the failed and skipped devices again</source>
        <translation>Réessayer les appareils en échec ou ignorés</translation>
    </message>
    <message>
        <source>Stop taking in devices that match later</source>
        <translation>Ne plus intégrer les appareils qui correspondront plus tard</translation>
    </message>
    <message>
        <source>Activate now, or set another time</source>
        <translation>Activer maintenant, ou fixer une autre heure</translation>
    </message>
    <message>
        <source>In the rollout&apos;s zone</source>
        <translation>Dans le fuseau du déploiement</translation>
    </message>
    <message>
        <source>Abort it, and take its updated devices back to their earlier images</source>
        <translation>L’abandonner et ramener les appareils mis à jour à leurs images précédentes</translation>
    </message>
    <message>
        <source>Rollout %1: %2. %3</source>
        <translation>Déploiement %1&#xa0;: %2. %3</translation>
    </message>
    <message>
        <source>Rollout %1, %2: %3. %4</source>
        <translation>Déploiement %1, %2&#xa0;: %3. %4</translation>
    </message>
    <message>
        <source>Stopped waiting. Rollout %1 goes on whenever the service runs.</source>
        <translation>Attente interrompue. Le déploiement %1 continue dès que le service tourne.</translation>
    </message>
    <message>
        <source>No service is running. The rollout begins when one does.</source>
        <translation>Aucun service ne tourne. Le déploiement commencera à son démarrage.</translation>
    </message>
    <message>
        <source>Update the devices that match a filter</source>
        <translation>Mettre à jour les appareils qui correspondent à un filtre</translation>
    </message>
    <message>
        <source>The image&apos;s hash, or its beginning</source>
        <translation>L’empreinte de l’image, ou son début</translation>
    </message>
    <message>
        <source>The targets; &apos;&apos; is every device</source>
        <translation>Les cibles&#xa0;; &apos;&apos; désigne tous les appareils</translation>
    </message>
    <message>
        <source>A TIME is like 2027-03-01T02:00, 02:00 or +2h</source>
        <translation>Une heure (TIME) s’écrit 2027-03-01T02:00, 02:00 ou +2h</translation>
    </message>
    <message>
        <source>Only show the targets and the prediction</source>
        <translation>Seulement montrer les cibles et la prévision</translation>
    </message>
    <message>
        <source>The rollout&apos;s name</source>
        <translation>Le nom du déploiement</translation>
    </message>
    <message>
        <source>In bytes (512)</source>
        <translation>En octets (512)</translation>
    </message>
    <message>
        <source>When to send, such as &apos;Mon-Fri 22:00-06:00&apos;</source>
        <translation>Quand envoyer, comme &apos;Mon-Fri 22:00-06:00&apos;</translation>
    </message>
    <message>
        <source>When to activate</source>
        <translation>Quand activer</translation>
    </message>
    <message>
        <source>Of the times, such as Europe/Berlin</source>
        <translation>Pour les heures, comme Europe/Paris</translation>
    </message>
    <message>
        <source>Devices that go first (1)</source>
        <translation>Appareils qui passent en premier (1)</translation>
    </message>
    <message>
        <source>Percentages done after each wave, such as 10,50,100</source>
        <translation>Pourcentages atteints après chaque vague, comme 10,50,100</translation>
    </message>
    <message>
        <source>Halt above this percentage of failures (10)</source>
        <translation>Arrêter au-delà de ce pourcentage d’échecs (10)</translation>
    </message>
    <message>
        <source>Wait for `rollout approve` after each wave</source>
        <translation>Attendre `rollout approve` après chaque vague</translation>
    </message>
    <message>
        <source>How long a device may take to come back (30m)</source>
        <translation>Délai accordé à un appareil pour revenir (30m)</translation>
    </message>
    <message>
        <source>How long to wait for a device that is down (24h)</source>
        <translation>Durée d’attente d’un appareil en panne (24h)</translation>
    </message>
    <message>
        <source>Have devices keep their present image as the backup</source>
        <translation>Faire garder aux appareils leur image actuelle en secours</translation>
    </message>
    <message>
        <source>Take in devices that match later, until `rollout close`</source>
        <translation>Intégrer les appareils qui correspondront plus tard, jusqu’à `rollout close`</translation>
    </message>
    <message>
        <source>RULES</source>
        <translation>RÈGLES</translation>
    </message>
    <message>
        <source>FOR</source>
        <translation>POUR</translation>
    </message>
    <message>
        <source>RULE</source>
        <translation>RÈGLE</translation>
    </message>
    <message>
        <source>A configuration group</source>
        <translation>Un groupe de configuration</translation>
    </message>
    <message>
        <source>Every device that has no other set</source>
        <translation>Tout appareil qui n’a pas d’autre jeu</translation>
    </message>
    <message>
        <source>One of devices, --group and --default</source>
        <translation>Des appareils, --group ou --default</translation>
    </message>
    <message>
        <source>List the service&apos;s rule sets</source>
        <translation>Lister les jeux de règles du service</translation>
    </message>
    <message>
        <source>Give the service a rule file as a set</source>
        <translation>Donner au service un fichier de règles comme jeu</translation>
    </message>
    <message>
        <source>Also if there is a set of that name</source>
        <translation>Même s’il existe un jeu de ce nom</translation>
    </message>
    <message>
        <source>Write a set to a file</source>
        <translation>Écrire un jeu dans un fichier</translation>
    </message>
    <message>
        <source>Remove a set</source>
        <translation>Supprimer un jeu</translation>
    </message>
    <message>
        <source>Say which devices compress with a set</source>
        <translation>Indiquer quels appareils compressent avec un jeu</translation>
    </message>
    <message>
        <source>Take that back</source>
        <translation>Annuler cette attribution</translation>
    </message>
    <message>
        <source>Show what compression has saved, by rule and device</source>
        <translation>Montrer les gains de la compression, par règle et par appareil</translation>
    </message>
    <message>
        <source>Devices by EID</source>
        <translation>Appareils par EID</translation>
    </message>
    <message>
        <source>Such as &apos;state:down firmware&lt;6.9&apos;; &apos;&apos; is every device</source>
        <translation>Par exemple &apos;state:down firmware&lt;6.9&apos;&#xa0;; &apos;&apos; désigne tous les appareils</translation>
    </message>
    <message>
        <source>The filter of a saved view</source>
        <translation>Le filtre d’une vue enregistrée</translation>
    </message>
    <message>
        <source>An EID, --filter or --view</source>
        <translation>Un EID, --filter ou --view</translation>
    </message>
    <message>
        <source>There is no view “%1”.</source>
        <translation>Il n’y a pas de vue «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A service or console is already running on the data directory %1.</source>
        <translation>Un service ou une console utilise déjà le répertoire de données %1.</translation>
    </message>
    <message>
        <source>Run the service without a window</source>
        <translation>Exécuter le service sans fenêtre</translation>
    </message>
    <message>
        <source>A resource directory to replicate, by its base URI</source>
        <translation>Un annuaire de ressources à répliquer, par son URI de base</translation>
    </message>
    <message>
        <source>Serve a simulated fleet of 2,000</source>
        <translation>Servir un parc simulé de 2 000 appareils</translation>
    </message>
    <message>
        <source>A PostgreSQL database, which the data directory then remembers</source>
        <translation>Une base PostgreSQL, que le répertoire de données retient ensuite</translation>
    </message>
    <message>
        <source>This service&apos;s name among those on that database</source>
        <translation>Le nom de ce service parmi ceux de cette base</translation>
    </message>
    <message>
        <source>The URL at which devices reach this service, for redirects</source>
        <translation>L’URL où les appareils joignent ce service, pour les redirections</translation>
    </message>
    <message>
        <source>These options hold for this run. `settings set` stores a setting.</source>
        <translation>Ces options valent pour cette exécution. `settings set` enregistre un réglage.</translation>
    </message>
    <message>
        <source>Show or change the stored settings</source>
        <translation>Afficher ou modifier les réglages enregistrés</translation>
    </message>
    <message>
        <source>Show the settings in force</source>
        <translation>Afficher les réglages en vigueur</translation>
    </message>
    <message>
        <source>Change and store settings</source>
        <translation>Modifier et enregistrer des réglages</translation>
    </message>
    <message>
        <source>%1 of %2 devices registered</source>
        <translation>%1 appareils enregistrés sur %2</translation>
    </message>
    <message>
        <source>%1; signatures rejected: %2</source>
        <translation>%1&#xa0;; signatures rejetées&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1; observers with the value “%2”: %3</source>
        <translation>%1&#xa0;; observateurs ayant la valeur «&#xa0;%2&#xa0;»&#xa0;: %3</translation>
    </message>
    <message>
        <source>Without --key or --data, devices check the form and dates of a signature, but not who made it.</source>
        <translation>Sans --key ni --data, les appareils vérifient la forme et les dates d’une signature, mais pas son auteur.</translation>
    </message>
    <message>
        <source>Run simulated devices until stopped</source>
        <translation>Exécuter des appareils simulés jusqu’à l’arrêt</translation>
    </message>
    <message>
        <source>Where they register</source>
        <translation>Où ils s’enregistrent</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Combien</translation>
    </message>
    <message>
        <source>The share of datagrams lost on an average path, from 0 to 1</source>
        <translation>La part de datagrammes perdus sur un chemin moyen, de 0 à 1</translation>
    </message>
    <message>
        <source>“%1” is not a number from 0 to 1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre de 0 à 1.</translation>
    </message>
    <message>
        <source>Packets in a block of the PM option</source>
        <translation>Paquets par bloc de l’option PM</translation>
    </message>
    <message>
        <source>A resource that the devices observe</source>
        <translation>Une ressource que les appareils observent</translation>
    </message>
    <message>
        <source>Resource directories at which they register</source>
        <translation>Annuaires de ressources où ils s’enregistrent</translation>
    </message>
    <message>
        <source>The rules with which they compress</source>
        <translation>Les règles avec lesquelles ils compressent</translation>
    </message>
    <message>
        <source>The service&apos;s SCHC endpoint, for devices that compress</source>
        <translation>Le point d’accès SCHC du service, pour les appareils qui compressent</translation>
    </message>
    <message>
        <source>The same seed gives the same fleet</source>
        <translation>La même graine donne le même parc</translation>
    </message>
    <message>
        <source>The service&apos;s public key, from `key export`</source>
        <translation>La clé publique du service, issue de `key export`</translation>
    </message>
    <message>
        <source>The first registration interval, in seconds</source>
        <translation>Le premier intervalle d’enregistrement, en secondes</translation>
    </message>
    <message>
        <source>Data directory</source>
        <translation>Répertoire de données</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Base de données</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>not running</source>
        <translation>arrêté</translation>
    </message>
    <message>
        <source>Running for</source>
        <translation>En marche depuis</translation>
    </message>
    <message>
        <source>Listening on</source>
        <translation>Écoute sur</translation>
    </message>
    <message>
        <source>Standard CoAP on</source>
        <translation>CoAP standard sur</translation>
    </message>
    <message>
        <source>With DTLS on</source>
        <translation>Avec DTLS sur</translation>
    </message>
    <message>
        <source>SCHC on</source>
        <translation>SCHC sur</translation>
    </message>
    <message>
        <source>Remote access on</source>
        <translation>Accès distant sur</translation>
    </message>
    <message>
        <source>Prometheus on</source>
        <translation>Prometheus sur</translation>
    </message>
    <message>
        <source>This service</source>
        <translation>Ce service</translation>
    </message>
    <message>
        <source>Leader</source>
        <translation>Meneur</translation>
    </message>
    <message>
        <source>Signed in as</source>
        <translation>Connecté en tant que</translation>
    </message>
    <message>
        <source>Last malformed</source>
        <translation>Dernier malformé</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Show the service&apos;s state and datagram counts</source>
        <translation>Afficher l’état du service et ses compteurs de datagrammes</translation>
    </message>
    <message>
        <source>Moved %1 rows. This data directory uses PostgreSQL from now on.</source>
        <translation>%1 lignes déplacées. Ce répertoire de données utilise désormais PostgreSQL.</translation>
    </message>
    <message>
        <source>The backup is made and checked. Devices in it: %1.</source>
        <translation>La sauvegarde est faite et vérifiée. Appareils&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The backup is restored. Devices in it: %1.</source>
        <translation>La sauvegarde est restaurée. Appareils&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Back up, restore and move the data</source>
        <translation>Sauvegarder, restaurer et déplacer les données</translation>
    </message>
    <message>
        <source>Copy the data and keys into a new folder, also while the service runs</source>
        <translation>Copier les données et les clés dans un nouveau dossier, même service en marche</translation>
    </message>
    <message>
        <source>Fill the data directory from a backup</source>
        <translation>Remplir le répertoire de données depuis une sauvegarde</translation>
    </message>
    <message>
        <source>Set aside what the data directory holds</source>
        <translation>Mettre de côté le contenu du répertoire de données</translation>
    </message>
    <message>
        <source>Copy everything from SQLite into an empty PostgreSQL database, and use that</source>
        <translation>Tout copier de SQLite vers une base PostgreSQL vide, et l’utiliser</translation>
    </message>
    <message>
        <source>Such as postgresql://user@host:5432/meshdeck</source>
        <translation>Par exemple postgresql://user@host:5432/meshdeck</translation>
    </message>
    <message>
        <source>Packets that came too fast to be read: %1.</source>
        <translation>Paquets arrivés trop vite pour être lus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Such as &apos;device:EID path:/r code:4.xx&apos;</source>
        <translation>Par exemple &apos;device:EID path:/r code:4.xx&apos;</translation>
    </message>
    <message>
        <source>Print every field</source>
        <translation>Afficher chaque champ</translation>
    </message>
    <message>
        <source>Decode the packets of a capture</source>
        <translation>Décoder les paquets d’une capture</translation>
    </message>
    <message>
        <source>The public key that signatures are checked with</source>
        <translation>La clé publique qui vérifie les signatures</translation>
    </message>
    <message>
        <source>SCHC rules</source>
        <translation>Règles SCHC</translation>
    </message>
    <message>
        <source>The port to which devices send SCHC</source>
        <translation>Le port où les appareils envoient du SCHC</translation>
    </message>
    <message>
        <source>The service&apos;s own packets</source>
        <translation>Les paquets du service</translation>
    </message>
    <message>
        <source>Print or save them until stopped</source>
        <translation>Les afficher ou les enregistrer jusqu’à l’arrêt</translation>
    </message>
    <message>
        <source>Stop after so many</source>
        <translation>Arrêter après ce nombre</translation>
    </message>
    <message>
        <source>Save them as a pcap file instead</source>
        <translation>Les enregistrer plutôt dans un fichier pcap</translation>
    </message>
    <message>
        <source>PAN</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>No device is in PAN %1.</source>
        <translation>Aucun appareil n’est dans le PAN %1.</translation>
    </message>
    <message>
        <source>WHO</source>
        <translation>QUI</translation>
    </message>
    <message>
        <source>WHAT</source>
        <translation>QUOI</translation>
    </message>
    <message>
        <source>The PANs and their routing trees</source>
        <translation>Les PAN et leurs arbres de routage</translation>
    </message>
    <message>
        <source>List the PANs</source>
        <translation>Lister les PAN</translation>
    </message>
    <message>
        <source>Show a PAN&apos;s routing tree</source>
        <translation>Montrer l’arbre de routage d’un PAN</translation>
    </message>
    <message>
        <source>Found in the text, EID or user</source>
        <translation>Cherché dans le texte, l’EID ou l’utilisateur</translation>
    </message>
    <message>
        <source>The newest this many (100)</source>
        <translation>Ce nombre des plus récents (100)</translation>
    </message>
    <message>
        <source>Only those before this ID</source>
        <translation>Seulement ceux d’avant cet ID</translation>
    </message>
    <message>
        <source>Events and alarms</source>
        <translation>Événements et alarmes</translation>
    </message>
    <message>
        <source>List events, newest first</source>
        <translation>Lister les événements, les plus récents d’abord</translation>
    </message>
    <message>
        <source>Only alarms that have not cleared</source>
        <translation>Seulement les alarmes non levées</translation>
    </message>
    <message>
        <source>Only alarms that nobody has acknowledged</source>
        <translation>Seulement les alarmes non acquittées</translation>
    </message>
    <message>
        <source>Acknowledge alarms</source>
        <translation>Acquitter des alarmes</translation>
    </message>
    <message>
        <source>Who did what, when, and to how many devices</source>
        <translation>Qui a fait quoi, quand, et sur combien d’appareils</translation>
    </message>
    <message>
        <source>Another service has started under the name “%1”, so this one rests. Give each its own --name.</source>
        <translation>Un autre service a démarré sous le nom «&#xa0;%1&#xa0;»&#xa0;; celui-ci reste donc au repos. Donnez à chacun son propre --name.</translation>
    </message>
    <message>
        <source>The server&apos;s certificate is not for %1.</source>
        <translation>Le certificat du serveur n’est pas pour %1.</translation>
    </message>
    <message>
        <source>The server rejects the request with a reset.</source>
        <translation>Le serveur rejette la requête par un reset.</translation>
    </message>
    <message>
        <source>DTLS has failed. Check the key, or the certificates on both sides.</source>
        <translation>DTLS a échoué. Vérifiez la clé, ou les certificats des deux côtés.</translation>
    </message>
    <message>
        <source>Nothing listens at %1.</source>
        <translation>Rien n’écoute sur %1.</translation>
    </message>
    <message>
        <source>There is no DTLS credential “%1”.</source>
        <translation>Il n’y a pas d’identifiant DTLS «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No socket to %1 can be opened: %2.</source>
        <translation>Impossible d’ouvrir un socket vers %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The message is too large for a datagram, or repeats an option that must not be.</source>
        <translation>Le message est trop grand pour un datagramme, ou répète une option non répétable.</translation>
    </message>
    <message>
        <source>The message cannot be sent: there is no route, or the connection has ended.</source>
        <translation>Impossible d’envoyer le message&#xa0;: il n’y a pas de route, ou la connexion est terminée.</translation>
    </message>
    <message>
        <source>Cannot listen on %2: %1.</source>
        <translation>Impossible d’écouter sur %2&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No interface is found for the group %1. Name one.</source>
        <translation>Aucune interface trouvée pour le groupe %1. Indiquez-en une.</translation>
    </message>
    <message>
        <source>This machine has no interface “%1”.</source>
        <translation>Cette machine n’a pas d’interface «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A group observation needs the endpoint without DTLS. Set “coap”.</source>
        <translation>Une observation de groupe exige le point d’accès sans DTLS. Réglez «&#xa0;coap&#xa0;».</translation>
    </message>
    <message>
        <source>The endpoint %1 has no address from which to notify %2.</source>
        <translation>Le point d’accès %1 n’a pas d’adresse d’où notifier %2.</translation>
    </message>
    <message>
        <source>The service no longer listens on %1.</source>
        <translation>Le service n’écoute plus sur %1.</translation>
    </message>
    <message>
        <source>Nothing can be sent to %1: %2.</source>
        <translation>Impossible d’envoyer à %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The console for fleets of CSMP devices.</source>
        <translation>La console des parcs d’appareils CSMP.</translation>
    </message>
    <message>
        <source>The data directory.</source>
        <translation>Le répertoire de données.</translation>
    </message>
    <message>
        <source>Show a simulated fleet of 2,000.</source>
        <translation>Montrer un parc simulé de 2 000 appareils.</translation>
    </message>
    <message>
        <source>A service on another machine.</source>
        <translation>Un service sur une autre machine.</translation>
    </message>
    <message>
        <source>Holds the token for it, in place of MESHDECK_TOKEN.</source>
        <translation>Contient son jeton, à la place de MESHDECK_TOKEN.</translation>
    </message>
    <message>
        <source>The SHA-256 of its certificate.</source>
        <translation>Le SHA-256 de son certificat.</translation>
    </message>
    <message>
        <source>The authority that has signed its certificate.</source>
        <translation>L’autorité qui a signé son certificat.</translation>
    </message>
    <message>
        <source>light or dark, for this run.</source>
        <translation>light ou dark, pour cette exécution.</translation>
    </message>
    <message>
        <source>Save the window once the page has data, and exit.</source>
        <translation>Enregistrer la fenêtre dès que la page a des données, puis quitter.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Argument inattendu «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is not a theme. The themes are light and dark.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un thème. Les thèmes sont light et dark.</translation>
    </message>
    <message>
        <source>--token-file, --pin and --ca go with --connect; --data and --demo do not.</source>
        <translation>--token-file, --pin et --ca vont avec --connect&#xa0;; pas --data ni --demo.</translation>
    </message>
    <message>
        <source>There is no page “%1”. See --help for the pages.</source>
        <translation>Il n’y a pas de page «&#xa0;%1&#xa0;». Voyez --help pour les pages.</translation>
    </message>
    <message>
        <source>There is no display. To run without a window, use: meshdeck-cli serve</source>
        <translation>Il n’y a pas d’affichage. Pour tourner sans fenêtre, utilisez&#xa0;: meshdeck-cli serve</translation>
    </message>
    <message>
        <source>The page had no data after a minute.</source>
        <translation>La page n’avait pas de données après une minute.</translation>
    </message>
    <message>
        <source>The host “%1” cannot be found: %2.</source>
        <translation>L’hôte «&#xa0;%1&#xa0;» est introuvable&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: the port is in use. Stop the other program, or choose another port.</source>
        <translation>Impossible d’écouter sur %1&#xa0;: le port est occupé. Arrêtez l’autre programme ou choisissez un autre port.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: this machine has no such address.</source>
        <translation>Impossible d’écouter sur %1&#xa0;: cette machine n’a pas cette adresse.</translation>
    </message>
    <message>
        <source>The group %1 cannot be joined: %2.</source>
        <translation>Impossible de rejoindre le groupe %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No certificate could be made.</source>
        <translation>Impossible de créer un certificat.</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1 ne contient aucun certificat au format PEM.</translation>
    </message>
    <message>
        <source>%1 is not the key of that certificate: an RSA or EC key in PEM form, without a passphrase.</source>
        <translation>%1 n’est pas la clé de ce certificat&#xa0;: une clé RSA ou EC au format PEM, sans phrase secrète.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2.</source>
        <translation>%1 est injoignable&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted: %2. Give --ca, or --pin with what `status` shows at the service.</source>
        <translation>Le certificat de %1 n’est pas de confiance&#xa0;: %2. Indiquez --ca, ou --pin avec ce qu’affiche `status` sur le service.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the pinned one. The token has not been sent.</source>
        <translation>Le certificat de %1 n’est pas celui épinglé. Le jeton n’a pas été envoyé.</translation>
    </message>
    <message>
        <source>%1 refuses the connection. %2</source>
        <translation>%1 refuse la connexion. %2</translation>
    </message>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 ne répond pas.</translation>
    </message>
    <message>
        <source>Sign in with a token first.</source>
        <translation>Connectez-vous d’abord avec un jeton.</translation>
    </message>
    <message>
        <source>The service cannot check tokens at the moment, because its database is away.</source>
        <translation>Le service ne peut pas vérifier les jetons pour l’instant, car sa base est absente.</translation>
    </message>
    <message>
        <source>The token is unknown, or has been revoked.</source>
        <translation>Le jeton est inconnu ou a été révoqué.</translation>
    </message>
    <message>
        <source>The service has %1 remote clients already.</source>
        <translation>Le service a déjà %1 clients distants.</translation>
    </message>
    <message>
        <source>Remote access has been turned off.</source>
        <translation>L’accès distant a été désactivé.</translation>
    </message>
    <message>
        <source>%1 is in use by a service that is not the demo.</source>
        <translation>%1 est utilisé par un service qui n’est pas la démo.</translation>
    </message>
    <message>
        <source>Another Meshdeck program is using %1 and does not answer. Wait for it to finish, or stop it.</source>
        <translation>Un autre programme Meshdeck utilise %1 et ne répond pas. Attendez qu’il finisse, ou arrêtez-le.</translation>
    </message>
    <message>
        <source>%1 exists already. A backup goes into a new folder.</source>
        <translation>%1 existe déjà. Une sauvegarde va dans un nouveau dossier.</translation>
    </message>
    <message>
        <source>%1 is from the future. Set this machine&apos;s clock first.</source>
        <translation>%1 vient du futur. Réglez d’abord l’horloge de cette machine.</translation>
    </message>
    <message>
        <source>%1 is not a backup of Meshdeck.</source>
        <translation>%1 n’est pas une sauvegarde de Meshdeck.</translation>
    </message>
    <message>
        <source>%1 holds data. To set that aside and restore over it, add --replace.</source>
        <translation>%1 contient des données. Pour les mettre de côté et restaurer à leur place, ajoutez --replace.</translation>
    </message>
    <message>
        <source>%1 cannot be copied: %2.</source>
        <translation>Impossible de copier %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The request is rejected.</source>
        <translation>La requête est rejetée.</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Sonde %1</translation>
    </message>
    <message>
        <source>%1 has never registered, so its address is not known.</source>
        <translation>%1 ne s’est jamais enregistré&#xa0;; son adresse est donc inconnue.</translation>
    </message>
    <message>
        <source>With devices, give a path such as /ping instead of a whole URI.</source>
        <translation>Avec des appareils, indiquez un chemin comme /ping plutôt qu’un URI complet.</translation>
    </message>
    <message>
        <source>There is no group “%1”.</source>
        <translation>Il n’y a pas de groupe «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Say whom it is for: devices, a group, or the default.</source>
        <translation>Indiquez pour qui&#xa0;: des appareils, un groupe ou par défaut.</translation>
    </message>
    <message>
        <source>Saved the rule set %1.</source>
        <translation>Jeu de règles %1 enregistré.</translation>
    </message>
    <message>
        <source>Removed the rule set %1.</source>
        <translation>Jeu de règles %1 supprimé.</translation>
    </message>
    <message>
        <source>the group %1</source>
        <translation>le groupe %1</translation>
    </message>
    <message>
        <source>chosen devices</source>
        <translation>les appareils choisis</translation>
    </message>
    <message>
        <source>all other devices</source>
        <translation>tous les autres appareils</translation>
    </message>
    <message>
        <source>Took the rule set from %1.</source>
        <translation>Jeu de règles retiré pour %1.</translation>
    </message>
    <message>
        <source>Assigned the rule set %1 to %2.</source>
        <translation>Jeu de règles %1 attribué pour %2.</translation>
    </message>
    <message>
        <source>The control socket %1 cannot be opened: %2.</source>
        <translation>Impossible d’ouvrir le socket de contrôle %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 uses “%2”. Remove that first.</source>
        <translation>%1 utilise «&#xa0;%2&#xa0;». Supprimez-le d’abord.</translation>
    </message>
    <message>
        <source>A name must not begin with %1.</source>
        <translation>Un nom ne doit pas commencer par %1.</translation>
    </message>
    <message>
        <source>There is no OSCORE group “%1”.</source>
        <translation>Il n’y a pas de groupe OSCORE «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is a credential “%1” already.</source>
        <translation>Il existe déjà un identifiant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This service only listens in that group. Import the new file from its manager.</source>
        <translation>Ce service ne fait qu’écouter dans ce groupe. Importez le nouveau fichier de son gestionnaire.</translation>
    </message>
    <message>
        <source>That would replace “%1”, whose keys the file does not have. Give another name, or remove that first.</source>
        <translation>Cela remplacerait «&#xa0;%1&#xa0;», dont le fichier n’a pas les clés. Donnez un autre nom, ou supprimez-le d’abord.</translation>
    </message>
    <message>
        <source>There is no credential “%1”.</source>
        <translation>Il n’y a pas d’identifiant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Saved the credential %1.</source>
        <translation>Identifiant %1 enregistré.</translation>
    </message>
    <message>
        <source>Removed the credential %1.</source>
        <translation>Identifiant %1 supprimé.</translation>
    </message>
    <message>
        <source>Rekeyed the OSCORE group %1.</source>
        <translation>Clés du groupe OSCORE %1 renouvelées.</translation>
    </message>
    <message>
        <source>Saved the OSCORE group %1.</source>
        <translation>Groupe OSCORE %1 enregistré.</translation>
    </message>
    <message>
        <source>Exported the keys of the OSCORE group %1.</source>
        <translation>Clés du groupe OSCORE %1 exportées.</translation>
    </message>
    <message>
        <source>The data directory %2 cannot be written: %1. Choose another with --data.</source>
        <translation>Impossible d’écrire dans le répertoire de données %2&#xa0;: %1. Choisissez-en un autre avec --data.</translation>
    </message>
    <message>
        <source>%1 holds your own data, which the demo would mix with. Give the demo an empty folder, or leave out --data.</source>
        <translation>%1 contient vos propres données, auxquelles la démo se mêlerait. Donnez-lui un dossier vide, ou omettez --data.</translation>
    </message>
    <message>
        <source>all devices</source>
        <translation>tous les appareils</translation>
    </message>
    <message>
        <source>%1 is not in the inventory.</source>
        <translation>%1 n’est pas dans l’inventaire.</translation>
    </message>
    <message>
        <source>Read %1 from %2.</source>
        <translation>Lecture de %1 sur %2.</translation>
    </message>
    <message>
        <source>Ask for at most %1 devices at a time.</source>
        <translation>Demandez au plus %1 appareils à la fois.</translation>
    </message>
    <message>
        <source>The service cannot sort by that column.</source>
        <translation>Le service ne peut pas trier selon cette colonne.</translation>
    </message>
    <message>
        <source>There is no device %1.</source>
        <translation>Il n’y a pas d’appareil %1.</translation>
    </message>
    <message>
        <source>Removed the registration %1.</source>
        <translation>Enregistrement %1 supprimé.</translation>
    </message>
    <message>
        <source>There is no rule “%1”.</source>
        <translation>Il n’y a pas de règle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>Acknowledged %Ln alarm(s).</source>
        <translation>
            <numerusform>%Ln alarme acquittée.</numerusform>
            <numerusform>%Ln alarmes acquittées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved the alarm rule %1: %2.</source>
        <translation>Règle d’alarme %1 enregistrée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Removed the alarm rule %1.</source>
        <translation>Règle d’alarme %1 supprimée.</translation>
    </message>
    <message>
        <source>No service leads at the moment. One takes over within 30 seconds.</source>
        <translation>Aucun service ne mène pour l’instant. L’un prendra le relais sous 30 secondes.</translation>
    </message>
    <message>
        <source>The leading service was lost before it answered. The request may have been carried out.</source>
        <translation>Le service meneur a été perdu avant de répondre. La requête a peut-être été exécutée.</translation>
    </message>
    <message>
        <source>The groups none and default cannot be removed.</source>
        <translation>Les groupes none et default ne peuvent pas être supprimés.</translation>
    </message>
    <message>
        <source>Removed the group %1.</source>
        <translation>Groupe %1 supprimé.</translation>
    </message>
    <message>
        <source>The service does not know that metric or span.</source>
        <translation>Le service ne connaît pas cette mesure ou cette période.</translation>
    </message>
    <message>
        <source>The image is in use by rollout %1.</source>
        <translation>L’image est utilisée par le déploiement %1.</translation>
    </message>
    <message numerus="yes">
        <source>The image is in use: it runs on %Ln device(s), and a rollback would need it.</source>
        <translation>
            <numerusform>L’image est utilisée&#xa0;: elle tourne sur %Ln appareil, et un retour arrière en aurait besoin.</numerusform>
            <numerusform>L’image est utilisée&#xa0;: elle tourne sur %Ln appareils, et un retour arrière en aurait besoin.</numerusform>
        </translation>
    </message>
    <message>
        <source>Added the image %1.</source>
        <translation>Image %1 ajoutée.</translation>
    </message>
    <message>
        <source>Deleted the image %1.</source>
        <translation>Image %1 supprimée.</translation>
    </message>
    <message>
        <source>The import was interrupted, and nothing was changed. Begin it again.</source>
        <translation>L’importation a été interrompue et rien n’a changé. Recommencez.</translation>
    </message>
    <message>
        <source>An import holds at most 1 GiB.</source>
        <translation>Une importation contient au plus 1 Gio.</translation>
    </message>
    <message>
        <source>added the labels %1</source>
        <translation>étiquettes %1 ajoutées</translation>
    </message>
    <message>
        <source>removed the labels %1</source>
        <translation>étiquettes %1 retirées</translation>
    </message>
    <message>
        <source>moved to the group %1</source>
        <translation>déplacement dans le groupe %1</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>retrait</translation>
    </message>
    <message>
        <source>brought back</source>
        <translation>remise en service</translation>
    </message>
    <message>
        <source>Imported an inventory: %1 added, %2 updated.</source>
        <translation>Inventaire importé&#xa0;: %1 ajoutés, %2 mis à jour.</translation>
    </message>
    <message>
        <source>Edited %1: %2.</source>
        <translation>Modification de %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 est indiqué deux fois.</translation>
    </message>
    <message>
        <source>%1 is already in the inventory.</source>
        <translation>%1 est déjà dans l’inventaire.</translation>
    </message>
    <message>
        <source>Added or edited %1.</source>
        <translation>Ajout ou modification de %1.</translation>
    </message>
    <message>
        <source>Added or edited devices.</source>
        <translation>Ajout ou modification d’appareils.</translation>
    </message>
    <message>
        <source>Admitted %1.</source>
        <translation>Admission de %1.</translation>
    </message>
    <message>
        <source>Sent “%1” to %2.</source>
        <translation>«&#xa0;%1&#xa0;» envoyé à %2.</translation>
    </message>
    <message>
        <source>Cancelled job %1.</source>
        <translation>Tâche %1 annulée.</translation>
    </message>
    <message>
        <source>Late answers go to the service&apos;s own address, so the service must be running.</source>
        <translation>Les réponses différées vont à l’adresse du service, qui doit donc tourner.</translation>
    </message>
    <message>
        <source>The signing key %1 cannot be read: %2.</source>
        <translation>Impossible de lire la clé de signature %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The signing key %1 cannot be used. %2</source>
        <translation>La clé de signature %1 est inutilisable. %2</translation>
    </message>
    <message>
        <source>The signing key %1 is missing, and the devices in this data directory rely on it. Put it back, or put another P-256 private key there.</source>
        <translation>La clé de signature %1 manque, et les appareils de ce répertoire de données en dépendent. Remettez-la, ou placez-y une autre clé privée P-256.</translation>
    </message>
    <message>
        <source>This public key holds a zero byte. Devices built on Cisco&apos;s OpenCSMP agent cannot check signatures with it.</source>
        <translation>Cette clé publique contient un octet nul. Les appareils fondés sur l’agent OpenCSMP de Cisco ne peuvent pas vérifier de signatures avec elle.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</source>
        <translation>
            <numerusform>%Ln appareil enregistré sous la clé actuelle. Un appareil ignore ce service s’il n’a pas la nouvelle. Pour continuer, ajoutez --replace.</numerusform>
            <numerusform>%Ln appareils enregistrés sous la clé actuelle. Un appareil ignore ce service s’il n’a pas la nouvelle. Pour continuer, ajoutez --replace.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is a next key already. Switch to it, or discard it.</source>
        <translation>Il y a déjà une prochaine clé. Basculez dessus, ou abandonnez-la.</translation>
    </message>
    <message>
        <source>That is the present key.</source>
        <translation>C’est la clé actuelle.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.</source>
        <translation>
            <numerusform>%Ln appareil risque d’être coupé&#xa0;: %1. Le filtre «&#xa0;%2&#xa0;» les liste. Pour continuer, ajoutez --force.</numerusform>
            <numerusform>%Ln appareils risquent d’être coupés&#xa0;: %1. Le filtre «&#xa0;%2&#xa0;» les liste. Pour continuer, ajoutez --force.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replaced the signing key.</source>
        <translation>Clé de signature remplacée.</translation>
    </message>
    <message>
        <source>Prepared the next signing key.</source>
        <translation>Prochaine clé de signature préparée.</translation>
    </message>
    <message>
        <source>Discarded the next signing key.</source>
        <translation>Prochaine clé de signature abandonnée.</translation>
    </message>
    <message>
        <source>There is no service “%1” on this database.</source>
        <translation>Il n’y a pas de service «&#xa0;%1&#xa0;» sur cette base.</translation>
    </message>
    <message>
        <source>The service “%1” is running. Stop it first.</source>
        <translation>Le service «&#xa0;%1&#xa0;» tourne. Arrêtez-le d’abord.</translation>
    </message>
    <message>
        <source>No other service could take its devices. One must run, with an address that devices can be sent to (--advertise).</source>
        <translation>Aucun autre service ne pourrait prendre ses appareils. Il en faut un en marche, avec une adresse où les envoyer (--advertise).</translation>
    </message>
    <message>
        <source>Service %1: %2.</source>
        <translation>Service %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Observation %1 is the proxy&apos;s, and ends when its clients leave.</source>
        <translation>L’observation %1 est celle du proxy et finit au départ de ses clients.</translation>
    </message>
    <message>
        <source>Only a group observation of this service can be counted; %1 is none.</source>
        <translation>Seule une observation de groupe de ce service peut être comptée&#xa0;; %1 n’en est pas une.</translation>
    </message>
    <message>
        <source>There is no observation %1.</source>
        <translation>Il n’y a pas d’observation %1.</translation>
    </message>
    <message>
        <source>Observation %1</source>
        <translation>Observation %1</translation>
    </message>
    <message>
        <source>Started observing %1.</source>
        <translation>Observation de %1 lancée.</translation>
    </message>
    <message>
        <source>Published %1.</source>
        <translation>Publication de %1.</translation>
    </message>
    <message>
        <source>Observations %1: %2.</source>
        <translation>Observations %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Choose 1 to %1 devices; these are %2.</source>
        <translation>Choisissez de 1 à %1 appareils&#xa0;; il y en a %2.</translation>
    </message>
    <message>
        <source>Started measuring %1.</source>
        <translation>Mesure de %1 lancée.</translation>
    </message>
    <message>
        <source>Flows %1: %2.</source>
        <translation>Flux %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The method is unknown, or the body has more than %1 bytes.</source>
        <translation>La méthode est inconnue, ou le corps dépasse %1 octets.</translation>
    </message>
    <message>
        <source>Too many requests are under way.</source>
        <translation>Trop de requêtes sont en cours.</translation>
    </message>
    <message>
        <source>Sent %1 to %2: %3.</source>
        <translation>%1 envoyé à %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>A request under way</source>
        <translation>Une requête en cours</translation>
    </message>
    <message>
        <source>There is nothing to roll back: no device of rollout %1 runs its image in place of a known one.</source>
        <translation>Aucun retour arrière possible&#xa0;: aucun appareil du déploiement %1 n’exécute son image à la place d’une image connue.</translation>
    </message>
    <message>
        <source>Started rollout %1 of %2.</source>
        <translation>Déploiement %1 de %2 lancé.</translation>
    </message>
    <message>
        <source>Rollout %1: %2.</source>
        <translation>Déploiement %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Rolled back rollout %1.</source>
        <translation>Retour arrière du déploiement %1.</translation>
    </message>
    <message>
        <source>The device compresses, and the SCHC endpoint is off.</source>
        <translation>L’appareil compresse, et le point d’accès SCHC est désactivé.</translation>
    </message>
    <message>
        <source>This service leads now.</source>
        <translation>Ce service mène désormais.</translation>
    </message>
    <message>
        <source>The fleet&apos;s signing key has been replaced. Until %1 is the new one, this service cannot take the lead.</source>
        <translation>La clé de signature du parc a été remplacée. Tant que %1 n’est pas la nouvelle, ce service ne peut pas mener.</translation>
    </message>
    <message>
        <source>Changed settings: %1.</source>
        <translation>Réglages modifiés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The database URL cannot be read. Write it like postgresql://user@host:5432/meshdeck.</source>
        <translation>L’URL de la base est illisible. Écrivez-la comme postgresql://user@host:5432/meshdeck.</translation>
    </message>
    <message>
        <source>%1 holds devices, and %2 holds none. To take them along, run `database move` first.</source>
        <translation>%1 contient des appareils, et %2 aucun. Pour les emporter, lancez d’abord `database move`.</translation>
    </message>
    <message>
        <source>%1 is missing, or is not the key of the fleet in %2. Copy signing-key.pem from another service on that database.</source>
        <translation>%1 manque, ou n’est pas la clé du parc de %2. Copiez signing-key.pem depuis un autre service de cette base.</translation>
    </message>
    <message>
        <source>%1 has no SQLite database in use, so there is nothing to move.</source>
        <translation>%1 n’utilise pas de base SQLite&#xa0;; il n’y a rien à déplacer.</translation>
    </message>
    <message>
        <source>There is a token “%1” already. Revoke it, or choose another name.</source>
        <translation>Il existe déjà un jeton «&#xa0;%1&#xa0;». Révoquez-le, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>There can be at most %1 tokens.</source>
        <translation>Il peut y avoir au plus %1 jetons.</translation>
    </message>
    <message>
        <source>The service does not know that role.</source>
        <translation>Le service ne connaît pas ce rôle.</translation>
    </message>
    <message>
        <source>There is no token “%1”.</source>
        <translation>Il n’y a pas de jeton «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Created the token %1, with the role %2.</source>
        <translation>Jeton %1 créé, avec le rôle %2.</translation>
    </message>
    <message>
        <source>Revoked the token %1.</source>
        <translation>Jeton %1 révoqué.</translation>
    </message>
    <message>
        <source>No service is running, so there is no traffic to watch.</source>
        <translation>Aucun service ne tourne&#xa0;; il n’y a donc pas de trafic à suivre.</translation>
    </message>
    <message>
        <source>There can be at most %1 views.</source>
        <translation>Il peut y avoir au plus %1 vues.</translation>
    </message>
    <message>
        <source>Saved the view %1.</source>
        <translation>Vue %1 enregistrée.</translation>
    </message>
    <message>
        <source>Removed the view %1.</source>
        <translation>Vue %1 supprimée.</translation>
    </message>
    <message>
        <source>Alarms are not reaching the webhook: %1.</source>
        <translation>Les alarmes n’atteignent pas le webhook&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The simulator&apos;s socket cannot be confined to loopback: %1.</source>
        <translation>Impossible de confiner le socket du simulateur à la boucle locale&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Towards %1 each device needs a socket, and there is room for %2. For more, let the service listen on 127.0.0.1.</source>
        <translation>Vers %1, chaque appareil a besoin d’un socket, et il y a de la place pour %2. Pour davantage, faites écouter le service sur 127.0.0.1.</translation>
    </message>
    <message>
        <source>%1 is not an address that devices can send to. Try 127.0.0.1:61628.</source>
        <translation>%1 n’est pas une adresse où les appareils peuvent envoyer. Essayez 127.0.0.1:61628.</translation>
    </message>
    <message>
        <source>This takes the role %1, and your token has the role %2.</source>
        <translation>Il faut le rôle %1, et votre jeton a le rôle %2.</translation>
    </message>
    <message>
        <source>“%1” is not a time zone. Write it like Europe/Berlin or UTC.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un fuseau horaire. Écrivez par exemple Europe/Paris ou UTC.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write it like 2027-03-01 02:00, 02:00 or +2h.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une heure. Écrivez par exemple 2027-03-01 02:00, 02:00 ou +2h.</translation>
    </message>
    <message>
        <source>There is no %1 in %2: the clocks go forward then.</source>
        <translation>%1 n’existe pas dans %2&#xa0;: les horloges avancent à ce moment.</translation>
    </message>
    <message>
        <source>%1 comes twice in %2, as the clocks go back. Add the offset from UTC, such as +01:00.</source>
        <translation>%1 survient deux fois dans %2, car les horloges reculent. Ajoutez le décalage UTC, comme +01:00.</translation>
    </message>
    <message>
        <source>A window is written in at most %1 characters.</source>
        <translation>Une plage s’écrit en %1 caractères au plus.</translation>
    </message>
    <message>
        <source>“%1” is not a window. Write it like 22:00-06:00 or Mon-Fri 01:00-04:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une plage horaire. Écrivez par exemple 22:00-06:00 ou Mon-Fri 01:00-04:00.</translation>
    </message>
    <message>
        <source>It is not well-formed CBOR.</source>
        <translation>Ce n’est pas du CBOR bien formé.</translation>
    </message>
    <message>
        <source>There are more bytes after the CBOR item.</source>
        <translation>D’autres octets suivent l’élément CBOR.</translation>
    </message>
    <message>
        <source>“%1” is not an address. Write host:port or [IPv6]:port.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse. Écrivez hôte:port ou [IPv6]:port.</translation>
    </message>
    <message>
        <source>“%1” is not an EID: it may only hold the hex digits 0–9 and A–F.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un EID&#xa0;: seuls les chiffres hexadécimaux 0–9 et A–F sont permis.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than %2.</source>
        <translation>%1 dépasse %2.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not JSON (%3).</source>
        <translation>Ligne %1, colonne %2&#xa0;: ce n’est pas du JSON (%3).</translation>
    </message>
    <message>
        <source>a comma is missing</source>
        <translation>il manque une virgule</translation>
    </message>
    <message>
        <source>The name of %1 is longer than %2 characters.</source>
        <translation>Le nom de %1 dépasse %2 caractères.</translation>
    </message>
    <message>
        <source>%1 has more than %2 labels.</source>
        <translation>%1 a plus de %2 étiquettes.</translation>
    </message>
    <message>
        <source>A label of %1 is not allowed. A label has 1 to %2 characters, and no comma, semicolon or control character.</source>
        <translation>Une étiquette de %1 n’est pas permise. Une étiquette a de 1 à %2 caractères, sans virgule, point-virgule ni caractère de contrôle.</translation>
    </message>
    <message>
        <source>A name has 1 to %1 characters, and no control character.</source>
        <translation>Un nom a de 1 à %1 caractères, sans caractère de contrôle.</translation>
    </message>
    <message>
        <source>“%1” is not a network. Write it like 10.0.0.0/8 or 2001:db8::/32.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un réseau. Écrivez par exemple 10.0.0.0/8 ou 2001:db8::/32.</translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas fait de paires de chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 j</translation>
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
        <translation>«&#xa0;%1&#xa0;» n’est pas une durée. Écrivez par exemple 90s, 15m, 2h ou 3d.</translation>
    </message>
    <message>
        <source>just now</source>
        <translation>à l’instant</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>il y a %1</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>dans %1</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>%1 is cut off or damaged after packet %2 (%3). What came before is used.</source>
        <translation>%1 est tronqué ou endommagé après le paquet %2 (%3). Ce qui précède est utilisé.</translation>
    </message>
    <message>
        <source>There is no such block.</source>
        <translation>Ce bloc n’existe pas.</translation>
    </message>
    <message>
        <source>It is stale or repeated: its Observe value %1 is not after %2.</source>
        <translation>Elle est périmée ou répétée&#xa0;: sa valeur Observe %1 ne suit pas %2.</translation>
    </message>
    <message>
        <source>The group address %1 is not multicast.</source>
        <translation>L’adresse de groupe %1 n’est pas multicast.</translation>
    </message>
    <message>
        <source>The group address %1 is link-local.</source>
        <translation>L’adresse de groupe %1 est locale au lien.</translation>
    </message>
    <message>
        <source>“%1” is no group. Write it like 239.1.2.3:5683 or [ff05::fd%eth0]:5683.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un groupe. Écrivez par exemple 239.1.2.3:5683 ou [ff05::fd%eth0]:5683.</translation>
    </message>
    <message>
        <source>“&lt;”</source>
        <translation>«&#xa0;&lt;&#xa0;»</translation>
    </message>
    <message>
        <source>“&gt;”</source>
        <translation>«&#xa0;&gt;&#xa0;»</translation>
    </message>
    <message>
        <source>“;” or “,”</source>
        <translation>«&#xa0;;&#xa0;» ou «&#xa0;,&#xa0;»</translation>
    </message>
    <message>
        <source>an attribute&apos;s name</source>
        <translation>le nom d’un attribut</translation>
    </message>
    <message>
        <source>the closing quote</source>
        <translation>le guillemet fermant</translation>
    </message>
    <message>
        <source>The link-format lacks %1 at byte %2.</source>
        <translation>Il manque %1 à l’octet %2 du link-format.</translation>
    </message>
    <message>
        <source>The link-format is not UTF-8.</source>
        <translation>Le link-format n’est pas en UTF-8.</translation>
    </message>
    <message>
        <source>The datagram is shorter than a CoAP header.</source>
        <translation>Le datagramme est plus court qu’un en-tête CoAP.</translation>
    </message>
    <message>
        <source>The datagram is not CoAP version 1.</source>
        <translation>Le datagramme n’est pas du CoAP version 1.</translation>
    </message>
    <message>
        <source>The CoAP token has an invalid length.</source>
        <translation>Le jeton CoAP a une longueur invalide.</translation>
    </message>
    <message>
        <source>An empty CoAP message has bytes after its header.</source>
        <translation>Un message CoAP vide a des octets après son en-tête.</translation>
    </message>
    <message>
        <source>A CoAP option is malformed or cut short.</source>
        <translation>Une option CoAP est malformée ou tronquée.</translation>
    </message>
    <message>
        <source>The CoAP payload marker has no payload after it.</source>
        <translation>Aucune charge utile ne suit le marqueur CoAP.</translation>
    </message>
    <message>
        <source>Too many names are being looked up.</source>
        <translation>Trop de noms sont en cours de résolution.</translation>
    </message>
    <message>
        <source>It must be one JSON value.</source>
        <translation>Il faut une seule valeur JSON.</translation>
    </message>
    <message>
        <source>It is not JSON: %1 at character %2.</source>
        <translation>Ce n’est pas du JSON&#xa0;: %1 au caractère %2.</translation>
    </message>
    <message>
        <source>“%1” is no content format. Give a number, or one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un format de contenu. Donnez un nombre, ou l’un de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>SenML is an array of records, such as %1.</source>
        <translation>SenML est un tableau d’enregistrements, comme %1.</translation>
    </message>
    <message>
        <source>A CoAP URI has at most %1 characters.</source>
        <translation>Un URI CoAP a au plus %1 caractères.</translation>
    </message>
    <message>
        <source>“%1” is not a CoAP URI. Write it like coap://[2001:db8::1]/path or coaps://host:5684/path.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un URI CoAP. Écrivez par exemple coap://[2001:db8::1]/path ou coaps://host:5684/path.</translation>
    </message>
    <message>
        <source>A part of a CoAP URI&apos;s path or query has at most %1 bytes.</source>
        <translation>Une partie du chemin ou de la requête d’un URI CoAP a au plus %1 octets.</translation>
    </message>
    <message>
        <source>Proxy-Scheme needs a Uri-Host.</source>
        <translation>Proxy-Scheme exige un Uri-Host.</translation>
    </message>
    <message>
        <source>“%1” is not a TLV. Give a number such as 22, a name such as Uptime, or a vendor TLV such as e5771.127.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un TLV. Donnez un numéro comme 22, un nom comme Uptime, ou un TLV de fabricant comme e5771.127.</translation>
    </message>
    <message>
        <source>The value of TLV %1 (%2) is not valid protobuf.</source>
        <translation>La valeur du TLV %1 (%2) n’est pas du protobuf valide.</translation>
    </message>
    <message>
        <source>“%1” does not fit %2, which is of type %3.</source>
        <translation>«&#xa0;%1&#xa0;» ne convient pas à %2, de type %3.</translation>
    </message>
    <message>
        <source>%1 has no field “%2”. It has %3.</source>
        <translation>%1 n’a pas de champ «&#xa0;%2&#xa0;». Il a %3.</translation>
    </message>
    <message>
        <source>Give the value of %1 as raw=HEX.</source>
        <translation>Donnez la valeur de %1 sous la forme raw=HEX.</translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation>Démarrage à froid</translation>
    </message>
    <message>
        <source>Administrative</source>
        <translation>Administratif</translation>
    </message>
    <message>
        <source>Address changed</source>
        <translation>Adresse modifiée</translation>
    </message>
    <message>
        <source>NMS changed</source>
        <translation>NMS modifié</translation>
    </message>
    <message>
        <source>Redirected</source>
        <translation>Redirigé</translation>
    </message>
    <message>
        <source>NMS error</source>
        <translation>Erreur du NMS</translation>
    </message>
    <message>
        <source>Certificate changed</source>
        <translation>Certificat modifié</translation>
    </message>
    <message>
        <source>Outage recovery</source>
        <translation>Reprise après coupure</translation>
    </message>
    <message>
        <source>Reason %1</source>
        <translation>Motif %1</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Range extender</source>
        <translation>Répéteur</translation>
    </message>
    <message>
        <source>Distribution automation gateway</source>
        <translation>Passerelle d’automatisation du réseau</translation>
    </message>
    <message>
        <source>Grid endpoint</source>
        <translation>Terminal du réseau</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Racine</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Contrôleur</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Network node</source>
        <translation>Nœud de réseau</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>Fonction %1</translation>
    </message>
    <message>
        <source>The key is not an elliptic-curve key on P-256, which CSMP requires.</source>
        <translation>La clé n’est pas une clé sur la courbe elliptique P-256, qu’exige CSMP.</translation>
    </message>
    <message>
        <source>There is no public key in PEM form.</source>
        <translation>Il n’y a pas de clé publique au format PEM.</translation>
    </message>
    <message>
        <source>This is a public key or a certificate. Signing needs the private key.</source>
        <translation>C’est une clé publique ou un certificat. Pour signer, il faut la clé privée.</translation>
    </message>
    <message>
        <source>There is no private key in PEM form.</source>
        <translation>Il n’y a pas de clé privée au format PEM.</translation>
    </message>
    <message>
        <source>The TLV at byte %1 is malformed or cut short.</source>
        <translation>Le TLV à l’octet %1 est malformé ou tronqué.</translation>
    </message>
    <message>
        <source>A search has at most 8 words.</source>
        <translation>Une recherche a au plus 8 mots.</translation>
    </message>
    <message>
        <source>It has more registrations than there is room for.</source>
        <translation>Il a plus d’enregistrements qu’il n’y a de place.</translation>
    </message>
    <message>
        <source>A registration without a name, or with too many links, is left out.</source>
        <translation>Un enregistrement sans nom, ou avec trop de liens, est omis.</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>La réponse est %1.</translation>
    </message>
    <message>
        <source>The answer is not in link-format.</source>
        <translation>La réponse n’est pas en link-format.</translation>
    </message>
    <message>
        <source>This directory has no registration %1 of its own.</source>
        <translation>Cet annuaire n’a pas d’enregistrement %1 en propre.</translation>
    </message>
    <message>
        <source>Its change feed has no cursor.</source>
        <translation>Son flux de changements n’a pas de curseur.</translation>
    </message>
    <message>
        <source>It tells no provenance, so links that are not under the base of exactly one endpoint are left out.</source>
        <translation>Il n’indique pas de provenance&#xa0;; les liens qui ne sont pas sous la base d’un seul terminal sont donc omis.</translation>
    </message>
    <message>
        <source>Too many lookups wait for an upstream.</source>
        <translation>Trop de recherches attendent un amont.</translation>
    </message>
    <message>
        <source>An upstream directory does not answer.</source>
        <translation>Un annuaire amont ne répond pas.</translation>
    </message>
    <message>
        <source>There are %1 observers already.</source>
        <translation>Il y a déjà %1 observateurs.</translation>
    </message>
    <message>
        <source>%1 has 1 to 63 bytes, and no control character.</source>
        <translation>%1 a de 1 à 63 octets, sans caractère de contrôle.</translation>
    </message>
    <message>
        <source>base must be like coap://host, without zone, query or fragment.</source>
        <translation>base doit être de la forme coap://host, sans zone, requête ni fragment.</translation>
    </message>
    <message>
        <source>lt is 1 to 4294967295 seconds.</source>
        <translation>lt va de 1 à 4294967295 secondes.</translation>
    </message>
    <message>
        <source>A simple registration has no base.</source>
        <translation>Un enregistrement simple n’a pas de base.</translation>
    </message>
    <message>
        <source>An update cannot change %1.</source>
        <translation>Une mise à jour ne peut pas changer %1.</translation>
    </message>
    <message>
        <source>A parameter has no valid name, or is not UTF-8.</source>
        <translation>Un paramètre n’a pas de nom valide, ou n’est pas en UTF-8.</translation>
    </message>
    <message>
        <source>%1 is no attribute of an endpoint.</source>
        <translation>%1 n’est pas un attribut de terminal.</translation>
    </message>
    <message>
        <source>ep is missing.</source>
        <translation>ep manque.</translation>
    </message>
    <message>
        <source>A link-local base must be registered from a link-local address.</source>
        <translation>Une base locale au lien doit être enregistrée depuis une adresse locale au lien.</translation>
    </message>
    <message>
        <source>%1 must be given once, as a whole number.</source>
        <translation>%1 doit être donné une fois, comme nombre entier.</translation>
    </message>
    <message>
        <source>page needs count.</source>
        <translation>page exige count.</translation>
    </message>
    <message>
        <source>A lookup has at most %1 filters.</source>
        <translation>Une recherche a au plus %1 filtres.</translation>
    </message>
    <message>
        <source>Another identity has made this registration.</source>
        <translation>Une autre identité a fait cet enregistrement.</translation>
    </message>
    <message>
        <source>Too many changes wait to be stored.</source>
        <translation>Trop de changements attendent d’être enregistrés.</translation>
    </message>
    <message>
        <source>Register at %1.</source>
        <translation>Enregistrez-vous sur %1.</translation>
    </message>
    <message>
        <source>Only link-format, 40.</source>
        <translation>Seulement link-format, 40.</translation>
    </message>
    <message>
        <source>A simple registration has no payload, and no DTLS.</source>
        <translation>Un enregistrement simple n’a ni charge utile ni DTLS.</translation>
    </message>
    <message>
        <source>Too many simple registrations are under way.</source>
        <translation>Trop d’enregistrements simples sont en cours.</translation>
    </message>
    <message>
        <source>The directory is full, with %1 registrations.</source>
        <translation>L’annuaire est plein, avec %1 enregistrements.</translation>
    </message>
    <message>
        <source>At most %1 links of %2 bytes, and %3 attributes.</source>
        <translation>Au plus %1 liens de %2 octets, et %3 attributs.</translation>
    </message>
    <message>
        <source>The directory has no memory left.</source>
        <translation>L’annuaire n’a plus de mémoire.</translation>
    </message>
    <message>
        <source>An update has no payload. Register again to change the links.</source>
        <translation>Une mise à jour n’a pas de charge utile. Réenregistrez-vous pour changer les liens.</translation>
    </message>
    <message>
        <source>The result is too large. Add filters, or use page and count.</source>
        <translation>Le résultat est trop grand. Ajoutez des filtres, ou utilisez page et count.</translation>
    </message>
    <message>
        <source>coaps:// needs an IP address, and a credential that is stored with --proxy-for for it.</source>
        <translation>coaps:// exige une adresse IP, et un identifiant enregistré pour elle avec --proxy-for.</translation>
    </message>
    <message>
        <source>It is no directory: it lists no lookup in /.well-known/core.</source>
        <translation>Ce n’est pas un annuaire&#xa0;: il ne liste aucune recherche dans /.well-known/core.</translation>
    </message>
    <message>
        <source>It lists lookups without DTLS.</source>
        <translation>Il liste des recherches sans DTLS.</translation>
    </message>
    <message>
        <source>The inventory would have more than %1 devices.</source>
        <translation>L’inventaire aurait plus de %1 appareils.</translation>
    </message>
    <message>
        <source>The option %1 is unknown.</source>
        <translation>L’option %1 est inconnue.</translation>
    </message>
    <message>
        <source>The answer for a later block is %1.</source>
        <translation>La réponse pour un bloc suivant est %1.</translation>
    </message>
    <message>
        <source>The resource keeps changing while its blocks are fetched.</source>
        <translation>La ressource ne cesse de changer pendant la lecture de ses blocs.</translation>
    </message>
    <message>
        <source>The server&apos;s blocks do not fit together.</source>
        <translation>Les blocs du serveur ne s’assemblent pas.</translation>
    </message>
    <message>
        <source>The body has more than %1 bytes.</source>
        <translation>Le corps dépasse %1 octets.</translation>
    </message>
    <message>
        <source>At most %1 bytes.</source>
        <translation>Au plus %1 octets.</translation>
    </message>
    <message>
        <source>The block has another size than it says.</source>
        <translation>Le bloc n’a pas la taille annoncée.</translation>
    </message>
    <message>
        <source>An earlier block is missing.</source>
        <translation>Un bloc précédent manque.</translation>
    </message>
    <message>
        <source>The OSCORE context is not ready. Try again.</source>
        <translation>Le contexte OSCORE n’est pas prêt. Réessayez.</translation>
    </message>
    <message>
        <source>The answer is %1, without OSCORE.</source>
        <translation>La réponse est %1, sans OSCORE.</translation>
    </message>
    <message>
        <source>The image is larger than %1 MiB.</source>
        <translation>L’image dépasse %1 Mio.</translation>
    </message>
    <message>
        <source>The file has no CSMP image header. If it is a vendor&apos;s raw binary, wrap it in one.</source>
        <translation>Le fichier n’a pas d’en-tête d’image CSMP. Si c’est le binaire brut d’un fabricant, ajoutez-lui-en un.</translation>
    </message>
    <message>
        <source>The file is truncated: it ends inside the header, after %1 bytes.</source>
        <translation>Le fichier est tronqué&#xa0;: il finit dans l’en-tête, après %1 octets.</translation>
    </message>
    <message>
        <source>The file is corrupt: the header&apos;s CRC does not match.</source>
        <translation>Le fichier est corrompu&#xa0;: le CRC de l’en-tête ne correspond pas.</translation>
    </message>
    <message>
        <source>The file is corrupt: the header gives a length of %1, which holds no program.</source>
        <translation>Le fichier est corrompu&#xa0;: l’en-tête donne une longueur de %1, qui ne contient aucun programme.</translation>
    </message>
    <message>
        <source>The file is truncated: the header gives %1 bytes, and it has %2.</source>
        <translation>Le fichier est tronqué&#xa0;: l’en-tête annonce %1 octets, et il en a %2.</translation>
    </message>
    <message>
        <source>The file already has a CSMP image header. Add it as it is.</source>
        <translation>Le fichier a déjà un en-tête d’image CSMP. Ajoutez-le tel quel.</translation>
    </message>
    <message>
        <source>“%1” is not a version. Write major.minor.build, such as 6.9.99.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une version. Écrivez majeur.mineur.build, comme 6.9.99.</translation>
    </message>
    <message>
        <source>The header needs the hardware ID of the devices that the image is for.</source>
        <translation>L’en-tête exige l’ID matériel des appareils auxquels l’image est destinée.</translation>
    </message>
    <message>
        <source>“%1” is too long: the header has %2 bytes for it.</source>
        <translation>«&#xa0;%1&#xa0;» est trop long&#xa0;: l’en-tête lui réserve %2 octets.</translation>
    </message>
    <message>
        <source>Name the image by at least the first %1 digits of its hash.</source>
        <translation>Désignez l’image par au moins les %1 premiers chiffres de son empreinte.</translation>
    </message>
    <message>
        <source>The library has no image %1.</source>
        <translation>La bibliothèque n’a pas d’image %1.</translation>
    </message>
    <message>
        <source>The hashes of several images begin with %1. Give more digits.</source>
        <translation>Les empreintes de plusieurs images commencent par %1. Donnez plus de chiffres.</translation>
    </message>
    <message>
        <source>its hardware is incompatible</source>
        <translation>son matériel est incompatible</translation>
    </message>
    <message>
        <source>the image is incomplete</source>
        <translation>l’image est incomplète</translation>
    </message>
    <message>
        <source>it does not know the image</source>
        <translation>il ne connaît pas l’image</translation>
    </message>
    <message>
        <source>the file is too big</source>
        <translation>le fichier est trop gros</translation>
    </message>
    <message>
        <source>the image&apos;s signature failed</source>
        <translation>la signature de l’image est invalide</translation>
    </message>
    <message>
        <source>it calls the request invalid</source>
        <translation>il juge la requête invalide</translation>
    </message>
    <message>
        <source>it cannot take this block size</source>
        <translation>il n’accepte pas cette taille de bloc</translation>
    </message>
    <message>
        <source>it is waiting to reboot</source>
        <translation>il attend de redémarrer</translation>
    </message>
    <message>
        <source>it has no storage for it</source>
        <translation>il n’a pas de stockage pour elle</translation>
    </message>
    <message>
        <source>response code %1</source>
        <translation>code de réponse %1</translation>
    </message>
    <message>
        <source>It has not yet confirmed that its load is cancelled.</source>
        <translation>Il n’a pas encore confirmé l’annulation de son chargement.</translation>
    </message>
    <message>
        <source>It is down or does not answer, and is waited for.</source>
        <translation>Il est en panne ou ne répond pas&#xa0;; on l’attend.</translation>
    </message>
    <message>
        <source>It was down for the whole wait.</source>
        <translation>Il est resté en panne pendant toute l’attente.</translation>
    </message>
    <message>
        <source>It answered no request. Check the route to it and the device port.</source>
        <translation>Il n’a répondu à aucune requête. Vérifiez la route et le port des appareils.</translation>
    </message>
    <message>
        <source>It was retired, or removed from the inventory.</source>
        <translation>Il a été retiré, ou supprimé de l’inventaire.</translation>
    </message>
    <message>
        <source>The rollout was aborted first.</source>
        <translation>Le déploiement a été abandonné avant.</translation>
    </message>
    <message>
        <source>The image is for other hardware.</source>
        <translation>L’image est destinée à un autre matériel.</translation>
    </message>
    <message>
        <source>It answered %1. Check its public key and its clock.</source>
        <translation>Il a répondu %1. Vérifiez sa clé publique et son horloge.</translation>
    </message>
    <message>
        <source>It answered %1.</source>
        <translation>Il a répondu %1.</translation>
    </message>
    <message>
        <source>It refused the transfer: %1.</source>
        <translation>Il a refusé le transfert&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It did not take the transfer, and gave no reason. The image may be too big, have too many blocks, or another load may be pending.</source>
        <translation>Il n’a pas accepté le transfert, sans donner de motif. L’image est peut-être trop grosse ou a trop de blocs, ou un autre chargement est en attente.</translation>
    </message>
    <message>
        <source>It answers, but takes no more blocks. Try smaller ones.</source>
        <translation>Il répond, mais n’accepte plus de blocs. Essayez-en de plus petits.</translation>
    </message>
    <message>
        <source>It no longer holds the image, and the library lacks the file.</source>
        <translation>Il n’a plus l’image, et la bibliothèque n’a pas le fichier.</translation>
    </message>
    <message>
        <source>It refused to load: %1.</source>
        <translation>Il a refusé de charger&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It did not come back in time after its load time.</source>
        <translation>Il n’est pas revenu à temps après son heure de chargement.</translation>
    </message>
    <message>
        <source>It restarted, but runs another image.</source>
        <translation>Il a redémarré, mais exécute une autre image.</translation>
    </message>
    <message>
        <source>It was told to load, but did not restart.</source>
        <translation>Il devait charger, mais n’a pas redémarré.</translation>
    </message>
    <message>
        <source>It ran the new image, but went down during the soak.</source>
        <translation>Il a exécuté la nouvelle image, mais est tombé en panne pendant le rodage.</translation>
    </message>
    <message>
        <source>It refused to keep a backup.</source>
        <translation>Il a refusé de garder une image de secours.</translation>
    </message>
    <message>
        <source>A rollout&apos;s name has at most 128 characters.</source>
        <translation>Le nom d’un déploiement a au plus 128 caractères.</translation>
    </message>
    <message>
        <source>A block has 16 to %1 bytes, so that it fits the datagram that a device can read.</source>
        <translation>Un bloc a de 16 à %1 octets, pour tenir dans le datagramme qu’un appareil peut lire.</translation>
    </message>
    <message>
        <source>That makes more than %1 blocks. Choose larger ones.</source>
        <translation>Cela fait plus de %1 blocs. Choisissez-en de plus grands.</translation>
    </message>
    <message>
        <source>The rate must be from 0.01 to 5,000 packets a second.</source>
        <translation>Le débit doit aller de 0,01 à 5 000 paquets par seconde.</translation>
    </message>
    <message>
        <source>The expected loss must be from 0 to 80%.</source>
        <translation>La perte attendue doit aller de 0 à 80 %.</translation>
    </message>
    <message>
        <source>Waves are up to 20 rising percentages from 1 to 100, such as 10, 50, 100.</source>
        <translation>Les vagues sont jusqu’à 20 pourcentages croissants de 1 à 100, comme 10, 50, 100.</translation>
    </message>
    <message>
        <source>The failure threshold must be from 0 to 100%.</source>
        <translation>Le seuil d’échec doit aller de 0 à 100 %.</translation>
    </message>
    <message>
        <source>Give a device at least 10 s to come back.</source>
        <translation>Laissez à un appareil au moins 10 s pour revenir.</translation>
    </message>
    <message>
        <source>A soak or wait lasts at most 30 days.</source>
        <translation>Un rodage ou une attente dure au plus 30 jours.</translation>
    </message>
    <message>
        <source>A fixed selection of devices cannot take in others later. Use a filter.</source>
        <translation>Une sélection fixe ne peut pas intégrer d’autres appareils plus tard. Utilisez un filtre.</translation>
    </message>
    <message>
        <source>The time of activation is in the past.</source>
        <translation>L’heure d’activation est passée.</translation>
    </message>
    <message>
        <source>The time of activation is more than a year away.</source>
        <translation>L’heure d’activation est dans plus d’un an.</translation>
    </message>
    <message>
        <source>PAN %1 has no multicast address. Give it one in the settings, or choose automatic delivery.</source>
        <translation>Le PAN %1 n’a pas d’adresse multicast. Donnez-lui-en une dans les réglages, ou choisissez la livraison automatique.</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Retour à %1</translation>
    </message>
    <message>
        <source>There is no failed or skipped device that can be tried again.</source>
        <translation>Aucun appareil en échec ou ignoré ne peut être réessayé.</translation>
    </message>
    <message>
        <source>Rollout %1 was aborted. Start a new one.</source>
        <translation>Le déploiement %1 a été abandonné. Lancez-en un nouveau.</translation>
    </message>
    <message>
        <source>Rollout %1 has finished.</source>
        <translation>Le déploiement %1 est terminé.</translation>
    </message>
    <message>
        <source>Rollout %1 is not waiting for approval.</source>
        <translation>Le déploiement %1 n’attend pas d’approbation.</translation>
    </message>
    <message>
        <source>The service does not know that action.</source>
        <translation>Le service ne connaît pas cette action.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) already on %1</source>
        <translation>
            <numerusform>%Ln appareil déjà en %1</numerusform>
            <numerusform>%Ln appareils déjà en %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with other hardware than %1</source>
        <translation>
            <numerusform>%Ln appareil d’un autre matériel que %1</numerusform>
            <numerusform>%Ln appareils d’un autre matériel que %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) in another rollout</source>
        <translation>
            <numerusform>%Ln appareil dans un autre déploiement</numerusform>
            <numerusform>%Ln appareils dans un autre déploiement</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) never heard from</source>
        <translation>
            <numerusform>%Ln appareil jamais vu</numerusform>
            <numerusform>%Ln appareils jamais vus</numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to do: no device matches.</source>
        <translation>Il n’y a rien à faire&#xa0;: aucun appareil ne correspond.</translation>
    </message>
    <message>
        <source>There is nothing to do. The targets are %1.</source>
        <translation>Il n’y a rien à faire. Les cibles sont %1.</translation>
    </message>
    <message>
        <source>%1 rollouts are running, which is the most. End one first.</source>
        <translation>%1 déploiements sont en cours, soit le maximum. Terminez-en un d’abord.</translation>
    </message>
    <message>
        <source>There is nothing to do: the targets are in another rollout.</source>
        <translation>Il n’y a rien à faire&#xa0;: les cibles sont dans un autre déploiement.</translation>
    </message>
    <message>
        <source>Rollout %1 has just ended.</source>
        <translation>Le déploiement %1 vient de se terminer.</translation>
    </message>
    <message>
        <source>It refused the settings with %1.</source>
        <translation>Il a refusé les réglages avec %1.</translation>
    </message>
    <message>
        <source>It must be a number above 0 and up to %1, or off.</source>
        <translation>Il faut un nombre supérieur à 0 et jusqu’à %1, ou off.</translation>
    </message>
    <message>
        <source>It must be up to three rising numbers above 0 and up to %1, or off.</source>
        <translation>Il faut jusqu’à trois nombres croissants supérieurs à 0 et jusqu’à %1, ou off.</translation>
    </message>
    <message>
        <source>It must be an IP address and a port, such as [2001:db8::1]:5683, or off.</source>
        <translation>Il faut une adresse IP et un port, comme [2001:db8::1]:5683, ou off.</translation>
    </message>
    <message>
        <source>It must be the number of an option that is %1, such as %2.</source>
        <translation>Il faut le numéro d’une option %1, comme %2.</translation>
    </message>
    <message>
        <source>elective and unsafe</source>
        <translation>facultative et non sûre</translation>
    </message>
    <message>
        <source>elective, safe to forward and no cache key</source>
        <translation>facultative, sûre à relayer et hors clé de cache</translation>
    </message>
    <message>
        <source>Write up to 32 like e5771.1=0801, each of at most %1 bytes in hex.</source>
        <translation>Écrivez-en jusqu’à 32 comme e5771.1=0801, chacun d’au plus %1 octets en hexadécimal.</translation>
    </message>
    <message>
        <source>It is out of range, or less than the minimum.</source>
        <translation>La valeur est hors limites, ou inférieure au minimum.</translation>
    </message>
    <message>
        <source>A group has no setting “%1”. It has %2, register_min and _max, dio_min and _max, dao_min and _max, and vendor_tlvs.</source>
        <translation>Un groupe n’a pas de réglage «&#xa0;%1&#xa0;». Il a %2, register_min et _max, dio_min et _max, dao_min et _max, et vendor_tlvs.</translation>
    </message>
    <message>
        <source>The groups none and default keep their names, and none has no settings.</source>
        <translation>Les groupes none et default gardent leurs noms, et none n’a pas de réglages.</translation>
    </message>
    <message>
        <source>There is already a group “%1”.</source>
        <translation>Il existe déjà un groupe «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There can be at most %1 groups.</source>
        <translation>Il peut y avoir au plus %1 groupes.</translation>
    </message>
    <message>
        <source>Give one directory&apos;s base URI, without a path: %1 has its paths discovered.</source>
        <translation>Donnez l’URI de base d’un annuaire, sans chemin&#xa0;: ceux de %1 sont découverts.</translation>
    </message>
    <message>
        <source>There can be at most %1.</source>
        <translation>Il peut y en avoir au plus %1.</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation>Il faut un entier de %1 à %2.</translation>
    </message>
    <message>
        <source>“%1” is not a state. The states are %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un état. Les états sont %2.</translation>
    </message>
    <message>
        <source>Write seen&gt;2h for silent devices, seen&lt;5m for recent ones, or seen:never.</source>
        <translation>Écrivez seen&gt;2h pour les appareils muets, seen&lt;5m pour les récents, ou seen:never.</translation>
    </message>
    <message>
        <source>“%1” needs a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» exige un nombre entier.</translation>
    </message>
    <message>
        <source>Write config:ok, config:differs or config:refused.</source>
        <translation>Écrivez config:ok, config:differs ou config:refused.</translation>
    </message>
    <message>
        <source>There is no field “%1”. The fields are %2.</source>
        <translation>Il n’y a pas de champ «&#xa0;%1&#xa0;». Les champs sont %2.</translation>
    </message>
    <message>
        <source>“%1” cannot be compared with &lt; or &gt;. Write %1:value.</source>
        <translation>«&#xa0;%1&#xa0;» ne se compare pas avec &lt; ou &gt;. Écrivez %1:valeur.</translation>
    </message>
    <message>
        <source>A quotation mark is not closed.</source>
        <translation>Un guillemet n’est pas fermé.</translation>
    </message>
    <message>
        <source>The filter is longer than %1 characters.</source>
        <translation>Le filtre dépasse %1 caractères.</translation>
    </message>
    <message>
        <source>“%1” needs a value after it.</source>
        <translation>«&#xa0;%1&#xa0;» doit être suivi d’une valeur.</translation>
    </message>
    <message>
        <source>The inventory is full: it holds at most %1 devices.</source>
        <translation>L’inventaire est plein&#xa0;: il contient au plus %1 appareils.</translation>
    </message>
    <message>
        <source>A registration must be a confirmable message.</source>
        <translation>Un enregistrement doit être un message confirmable.</translation>
    </message>
    <message>
        <source>The datagram is longer than %1 bytes.</source>
        <translation>Le datagramme dépasse %1 octets.</translation>
    </message>
    <message>
        <source>The datagram has no source port.</source>
        <translation>Le datagramme n’a pas de port source.</translation>
    </message>
    <message>
        <source>It must be from 0.01s to 1h.</source>
        <translation>Il faut de 0.01s à 1h.</translation>
    </message>
    <message>
        <source>critical and unsafe</source>
        <translation>critique et non sûre</translation>
    </message>
    <message>
        <source>The registration has no DeviceID.</source>
        <translation>L’enregistrement n’a pas de DeviceID.</translation>
    </message>
    <message>
        <source>%1 has never registered, so its address is unknown.</source>
        <translation>%1 ne s’est jamais enregistré&#xa0;; son adresse est donc inconnue.</translation>
    </message>
    <message>
        <source>Too many requests are waiting for an answer. Try again in a moment.</source>
        <translation>Trop de requêtes attendent une réponse. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>Another device, %1, answers at %2, the last known address of %3.</source>
        <translation>Un autre appareil, %1, répond sur %2, la dernière adresse connue de %3.</translation>
    </message>
    <message>
        <source>%1 rejected the request with a CoAP reset.</source>
        <translation>%1 a rejeté la requête par un reset CoAP.</translation>
    </message>
    <message numerus="yes">
        <source>%1 did not answer at %2 after %Ln attempt(s).</source>
        <translation>
            <numerusform>%1 n’a pas répondu sur %2 après %Ln tentative.</numerusform>
            <numerusform>%1 n’a pas répondu sur %2 après %Ln tentatives.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be whole seconds, from %1 to %2.</source>
        <translation>Il faut des secondes entières, de %1 à %2.</translation>
    </message>
    <message>
        <source>A report holds 1 to %1 TLVs.</source>
        <translation>Un rapport contient de 1 à %1 TLV.</translation>
    </message>
    <message>
        <source>“%1” is not a port from 1 to 65535, source or auto.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un port de 1 à 65535, ni source, ni auto.</translation>
    </message>
    <message>
        <source>“%1” is not a PAN and a multicast address. Write it like 101=ff03::fc%eth0, with * for every other PAN.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un PAN et une adresse multicast. Écrivez par exemple 101=ff03::fc%eth0, avec * pour tout autre PAN.</translation>
    </message>
    <message>
        <source>The PAN of “%1” is given twice.</source>
        <translation>Le PAN de «&#xa0;%1&#xa0;» est indiqué deux fois.</translation>
    </message>
    <message>
        <source>It must be an http or https URL, or off.</source>
        <translation>Il faut une URL http ou https, ou off.</translation>
    </message>
    <message>
        <source>There is no setting “%1”. The settings are %2.</source>
        <translation>Il n’y a pas de réglage «&#xa0;%1&#xa0;». Les réglages sont %2.</translation>
    </message>
    <message>
        <source>Ask for 1 to %1 TLVs at a time.</source>
        <translation>Demandez de 1 à %1 TLV à la fois.</translation>
    </message>
    <message>
        <source>%1 sent a damaged answer. %2</source>
        <translation>%1 a envoyé une réponse endommagée. %2</translation>
    </message>
    <message>
        <source>Another device, %1, answered in place of %2.</source>
        <translation>Un autre appareil, %1, a répondu à la place de %2.</translation>
    </message>
    <message>
        <source>The EID is missing.</source>
        <translation>L’EID manque.</translation>
    </message>
    <message>
        <source>A spreadsheet has turned the EID into the number “%1”. Format the column as text, and enter it again.</source>
        <translation>Un tableur a changé l’EID en nombre «&#xa0;%1&#xa0;». Mettez la colonne au format texte et saisissez-le à nouveau.</translation>
    </message>
    <message>
        <source>The EID “%1” has %2 digits, not 16. A spreadsheet may have dropped its leading zeros.</source>
        <translation>L’EID «&#xa0;%1&#xa0;» a %2 chiffres, et non 16. Un tableur a peut-être supprimé ses zéros de tête.</translation>
    </message>
    <message>
        <source>“%1” is not a latitude from -90 to 90.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une latitude de -90 à 90.</translation>
    </message>
    <message>
        <source>“%1” is not a longitude from -180 to 180.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une longitude de -180 à 180.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni yes ni no.</translation>
    </message>
    <message>
        <source>The group is not allowed. %1</source>
        <translation>Le groupe n’est pas permis. %1</translation>
    </message>
    <message>
        <source>A position needs both a latitude and a longitude.</source>
        <translation>Une position exige une latitude et une longitude.</translation>
    </message>
    <message>
        <source>A value is longer than %1 characters.</source>
        <translation>Une valeur dépasse %1 caractères.</translation>
    </message>
    <message>
        <source>A device has at most %1 properties.</source>
        <translation>Un appareil a au plus %1 propriétés.</translation>
    </message>
    <message>
        <source>The file has no rows.</source>
        <translation>Le fichier n’a pas de lignes.</translation>
    </message>
    <message>
        <source>The file has more than %1 columns.</source>
        <translation>Le fichier a plus de %1 colonnes.</translation>
    </message>
    <message>
        <source>A property cannot be called “%1”. Rename the column, or ignore it.</source>
        <translation>Une propriété ne peut pas s’appeler «&#xa0;%1&#xa0;». Renommez la colonne, ou ignorez-la.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” mean the same. Ignore one of them.</source>
        <translation>Les colonnes «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» ont le même sens. Ignorez l’une des deux.</translation>
    </message>
    <message>
        <source>No column is called eid. Say which one holds the EIDs.</source>
        <translation>Aucune colonne ne s’appelle eid. Indiquez laquelle contient les EID.</translation>
    </message>
    <message>
        <source>A position needs both a lat and a lng column.</source>
        <translation>Une position exige une colonne lat et une colonne lng.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a value that holds the separator in quotes.</source>
        <translation>La ligne a plus de cellules que l’en-tête. Mettez entre guillemets une valeur qui contient le séparateur.</translation>
    </message>
    <message>
        <source>%1 is also in row %2, with other values.</source>
        <translation>%1 figure aussi à la ligne %2, avec d’autres valeurs.</translation>
    </message>
    <message>
        <source>The file has more than %1 rows.</source>
        <translation>Le fichier a plus de %1 lignes.</translation>
    </message>
    <message>
        <source>The file is not valid UTF-8, and line %1 does not look like Windows-1252. Save it as UTF-8, or name its encoding with --encoding.</source>
        <translation>Le fichier n’est pas de l’UTF-8 valide, et la ligne %1 ne ressemble pas à du Windows-1252. Enregistrez-le en UTF-8, ou indiquez son encodage avec --encoding.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MiB.</source>
        <translation>Le fichier dépasse %1 Mio.</translation>
    </message>
    <message>
        <source>The file is not text in %1, or it is cut short.</source>
        <translation>Le fichier n’est pas du texte en %1, ou il est tronqué.</translation>
    </message>
    <message>
        <source>Row %1 has a cell of more than 512 KiB. Is a quotation mark not closed?</source>
        <translation>La ligne %1 a une cellule de plus de 512 Kio. Un guillemet est-il resté ouvert&#xa0;?</translation>
    </message>
    <message>
        <source>A quotation mark in row %1 is not closed.</source>
        <translation>Un guillemet de la ligne %1 n’est pas fermé.</translation>
    </message>
    <message>
        <source>A command goes to at most %1 devices at a time.</source>
        <translation>Une commande vise au plus %1 appareils à la fois.</translation>
    </message>
    <message>
        <source>Too many commands are under way. Wait for one, or cancel it.</source>
        <translation>Trop de commandes sont en cours. Attendez-en une, ou annulez-la.</translation>
    </message>
    <message>
        <source>It is retired.</source>
        <translation>Il est retiré.</translation>
    </message>
    <message>
        <source>It has never registered, so its address is unknown.</source>
        <translation>Il ne s’est jamais enregistré&#xa0;; son adresse est donc inconnue.</translation>
    </message>
    <message>
        <source>“%1” is not a CoAP URL of up to 120 characters, such as coap://[2001:db8::1]:61628.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une URL CoAP d’au plus 120 caractères, comme coap://[2001:db8::1]:61628.</translation>
    </message>
    <message>
        <source>The service writes %1 itself.</source>
        <translation>Le service écrit lui-même %1.</translation>
    </message>
    <message>
        <source>A TLV has at most %1 bytes, so that it fits a datagram.</source>
        <translation>Un TLV a au plus %1 octets, pour tenir dans un datagramme.</translation>
    </message>
    <message>
        <source>A ping goes to an IP address, up to 20 times.</source>
        <translation>Un ping vise une adresse IP, jusqu’à 20 fois.</translation>
    </message>
    <message>
        <source>The service does not know that command.</source>
        <translation>Le service ne connaît pas cette commande.</translation>
    </message>
    <message>
        <source>It gave no value for %1.</source>
        <translation>Il n’a donné aucune valeur pour %1.</translation>
    </message>
    <message>
        <source>Refreshed.</source>
        <translation>Actualisé.</translation>
    </message>
    <message>
        <source>Read.</source>
        <translation>Lu.</translation>
    </message>
    <message>
        <source>Sent. Its answer is to go to %1.</source>
        <translation>Envoyé. Sa réponse doit aller à %1.</translation>
    </message>
    <message>
        <source>Written.</source>
        <translation>Écrit.</translation>
    </message>
    <message>
        <source>%1 It may have obeyed all the same.</source>
        <translation>%1 Il a peut-être obéi malgré tout.</translation>
    </message>
    <message>
        <source>It does not support this: 4.04 Not Found.</source>
        <translation>Il ne le prend pas en charge&#xa0;: 4.04 Not Found.</translation>
    </message>
    <message>
        <source>Give 1 to %1 TLVs at a time.</source>
        <translation>Donnez de 1 à %1 TLV à la fois.</translation>
    </message>
    <message>
        <source>The rate must be from 0.01 to 5,000 requests a second.</source>
        <translation>Le débit doit aller de 0,01 à 5 000 requêtes par seconde.</translation>
    </message>
    <message>
        <source>Only reading and writing can have a late answer, within an hour at most.</source>
        <translation>Seules la lecture et l’écriture peuvent avoir une réponse différée, sous une heure au plus.</translation>
    </message>
    <message>
        <source>It is rebooting.</source>
        <translation>Il redémarre.</translation>
    </message>
    <message>
        <source>Redirected.</source>
        <translation>Redirigé.</translation>
    </message>
    <message>
        <source>The next key has been dropped or put to use meanwhile.</source>
        <translation>La prochaine clé a été abandonnée ou mise en service entre-temps.</translation>
    </message>
    <message>
        <source>It holds the next key.</source>
        <translation>Il a la prochaine clé.</translation>
    </message>
    <message>
        <source>It rejects the next key, or its clock is off.</source>
        <translation>Il rejette la prochaine clé, ou son horloge est déréglée.</translation>
    </message>
    <message>
        <source>0 of %1 answered.</source>
        <translation>0 réponse sur %1.</translation>
    </message>
    <message>
        <source>%1 of %2 answered, in %3 to %4 ms, %5 on average.</source>
        <translation>%1 réponses sur %2, en %3 à %4 ms, %5 en moyenne.</translation>
    </message>
    <message>
        <source>It gave no PingResponse.</source>
        <translation>Il n’a pas donné de PingResponse.</translation>
    </message>
    <message>
        <source>%1 of %2 came back from %3</source>
        <translation>%1 sur %2 sont revenus de %3</translation>
    </message>
    <message>
        <source>%1; round trip %2 to %3, %4 on average.</source>
        <translation>%1&#xa0;; aller-retour de %2 à %3, %4 en moyenne.</translation>
    </message>
    <message>
        <source>, %1 dBm</source>
        <translation>, %1 dBm</translation>
    </message>
    <message>
        <source>%1: %2 ms%3</source>
        <translation>%1&#xa0;: %2 ms%3</translation>
    </message>
    <message>
        <source>%1: no answer</source>
        <translation>%1&#xa0;: pas de réponse</translation>
    </message>
    <message>
        <source>The parents form a loop.</source>
        <translation>Les parents forment une boucle.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hop(s) answered.</source>
        <translation>
            <numerusform>%Ln saut a répondu.</numerusform>
            <numerusform>%Ln sauts ont répondu.</numerusform>
        </translation>
    </message>
    <message>
        <source>The path breaks at %1.</source>
        <translation>Le chemin se rompt à %1.</translation>
    </message>
    <message>
        <source>It cannot ping: %1.</source>
        <translation>Il ne peut pas pinguer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” must be there, as pairs of hex digits in quotes.</source>
        <translation>«&#xa0;%1&#xa0;» doit être présent, en paires de chiffres hexadécimaux entre guillemets.</translation>
    </message>
    <message>
        <source>Member %1: %2</source>
        <translation>Membre %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The signature algorithm must be -8 (Ed25519) or -7 (ES256).</source>
        <translation>L’algorithme de signature doit être -8 (Ed25519) ou -7 (ES256).</translation>
    </message>
    <message>
        <source>Two members have the ID %1.</source>
        <translation>Deux membres ont l’ID %1.</translation>
    </message>
    <message>
        <source>A group&apos;s file has at most %1 bytes.</source>
        <translation>Le fichier d’un groupe a au plus %1 octets.</translation>
    </message>
    <message>
        <source>“group_encryption” must be 10, AES-CCM-16-64-128.</source>
        <translation>«&#xa0;group_encryption&#xa0;» doit valoir 10, AES-CCM-16-64-128.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre entier.</translation>
    </message>
    <message>
        <source>The authority must be a certificate in PEM.</source>
        <translation>L’autorité doit être un certificat en PEM.</translation>
    </message>
    <message>
        <source>The service&apos;s own endpoint takes pre-shared keys and OSCORE, but no certificates.</source>
        <translation>Le point d’accès du service accepte les clés partagées et OSCORE, mais pas les certificats.</translation>
    </message>
    <message>
        <source>A certificate and its private key must both be given, in PEM and without a password.</source>
        <translation>Il faut un certificat et sa clé privée, en PEM et sans mot de passe.</translation>
    </message>
    <message>
        <source>The private key does not belong to the certificate.</source>
        <translation>La clé privée ne correspond pas au certificat.</translation>
    </message>
    <message>
        <source>A pre-shared key needs an identity of up to %1 bytes.</source>
        <translation>Une clé partagée exige une identité d’au plus %1 octets.</translation>
    </message>
    <message>
        <source>A pre-shared key has 1 to %1 bytes.</source>
        <translation>Une clé partagée a de 1 à %1 octets.</translation>
    </message>
    <message>
        <source>There can be at most %1 credentials.</source>
        <translation>Il peut y avoir au plus %1 identifiants.</translation>
    </message>
    <message>
        <source>A credential has at most %1 bytes.</source>
        <translation>Un identifiant a au plus %1 octets.</translation>
    </message>
    <message>
        <source>“%1” is already accepted under this identity.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà accepté sous cette identité.</translation>
    </message>
    <message>
        <source>The group “%1” has the same identifier.</source>
        <translation>Le groupe «&#xa0;%1&#xa0;» a le même identifiant.</translation>
    </message>
    <message>
        <source>The URI for joining has at most 128 bytes, and a sequence number 40 bits.</source>
        <translation>L’URI d’adhésion a au plus 128 octets, et un numéro de séquence 40 bits.</translation>
    </message>
    <message>
        <source>This secret and sender ID are in use by an OSCORE context.</source>
        <translation>Ce secret et cet ID d’émetteur sont utilisés par un contexte OSCORE.</translation>
    </message>
    <message>
        <source>This secret and sender ID are in use with another recipient ID. Give each recipient a secret of its own.</source>
        <translation>Ce secret et cet ID d’émetteur sont utilisés avec un autre ID de destinataire. Donnez à chaque destinataire son propre secret.</translation>
    </message>
    <message>
        <source>There is no OSCORE credential “%1”.</source>
        <translation>Il n’y a pas d’identifiant OSCORE «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>coaps:// needs a pre-shared key, or the authority of the server&apos;s certificate.</source>
        <translation>coaps:// exige une clé partagée, ou l’autorité du certificat du serveur.</translation>
    </message>
    <message>
        <source>A DTLS credential needs a coaps:// URI.</source>
        <translation>Un identifiant DTLS exige un URI coaps://.</translation>
    </message>
    <message>
        <source>The URI must name one server, not a multicast group.</source>
        <translation>L’URI doit désigner un serveur, pas un groupe multicast.</translation>
    </message>
    <message>
        <source>Its addresses have changed.</source>
        <translation>Ses adresses ont changé.</translation>
    </message>
    <message>
        <source>Its phantom request is refused. %1</source>
        <translation>Sa requête fantôme est refusée. %1</translation>
    </message>
    <message>
        <source>It is protected with Group OSCORE, and there are no keys for it.</source>
        <translation>Elle est protégée par Group OSCORE, et les clés manquent.</translation>
    </message>
    <message>
        <source>Its phantom request is no registration.</source>
        <translation>Sa requête fantôme n’est pas un enregistrement.</translation>
    </message>
    <message>
        <source>Its phantom request is for another resource, %1.</source>
        <translation>Sa requête fantôme vise une autre ressource, %1.</translation>
    </message>
    <message>
        <source>It is no response.</source>
        <translation>Ce n’est pas une réponse.</translation>
    </message>
    <message>
        <source>It is protected, but the phantom request is not.</source>
        <translation>Elle est protégée, mais pas la requête fantôme.</translation>
    </message>
    <message>
        <source>It has the unknown critical option %1.</source>
        <translation>Elle a l’option critique inconnue %1.</translation>
    </message>
    <message>
        <source>It has no valid Observe option.</source>
        <translation>Elle n’a pas d’option Observe valide.</translation>
    </message>
    <message>
        <source>Its tp_info is missing, or not for UDP.</source>
        <translation>Son tp_info manque, ou n’est pas pour UDP.</translation>
    </message>
    <message>
        <source>Its tp_info lacks a valid token, server or group.</source>
        <translation>Il manque à son tp_info un jeton, un serveur ou un groupe valide.</translation>
    </message>
    <message>
        <source>Notifications to %1 cannot come from %2.</source>
        <translation>Les notifications vers %1 ne peuvent pas venir de %2.</translation>
    </message>
    <message>
        <source>It is no CBOR map.</source>
        <translation>Ce n’est pas une table CBOR.</translation>
    </message>
    <message>
        <source>Its ph_req is missing, or is no request.</source>
        <translation>Son ph_req manque, ou n’est pas une requête.</translation>
    </message>
    <message>
        <source>Its last_notif is missing, or is no notification.</source>
        <translation>Son last_notif manque, ou n’est pas une notification.</translation>
    </message>
    <message>
        <source>option %1: %2</source>
        <translation>option %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>signed by member %1 with partial IV %2</source>
        <translation>signée par le membre %1 avec l’IV partiel %2</translation>
    </message>
    <message>
        <source>The group&apos;s data cannot be fetched: %1</source>
        <translation>Impossible de récupérer les données du groupe&#xa0;: %1</translation>
    </message>
    <message>
        <source>Informative response: %1</source>
        <translation>Réponse informative&#xa0;: %1</translation>
    </message>
    <message>
        <source>The group observation is not joined. %1</source>
        <translation>L’observation de groupe n’est pas rejointe. %1</translation>
    </message>
    <message>
        <source>It is not protected with Group OSCORE.</source>
        <translation>Elle n’est pas protégée par Group OSCORE.</translation>
    </message>
    <message>
        <source>It is protected, so the registration needs OSCORE or DTLS too.</source>
        <translation>Elle est protégée&#xa0;; l’enregistrement exige donc aussi OSCORE ou DTLS.</translation>
    </message>
    <message>
        <source>It needs the present keys of the OSCORE group “%1”, with the identifier %2. Import its file.</source>
        <translation>Il faut les clés actuelles du groupe OSCORE «&#xa0;%1&#xa0;», d’identifiant %2. Importez son fichier.</translation>
    </message>
    <message>
        <source>last_notif: %1</source>
        <translation>last_notif&#xa0;: %1</translation>
    </message>
    <message>
        <source>Joined the group observation at %1, with the token %2.</source>
        <translation>Observation de groupe rejointe sur %1, avec le jeton %2.</translation>
    </message>
    <message>
        <source>The proxy answers %1.</source>
        <translation>Le proxy répond %1.</translation>
    </message>
    <message>
        <source>The server has ended the group observation with %1.</source>
        <translation>Le serveur a terminé l’observation de groupe avec %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln notification(s) missed</source>
        <translation>
            <numerusform>%Ln notification manquée</numerusform>
            <numerusform>%Ln notifications manquées</numerusform>
        </translation>
    </message>
    <message>
        <source>There can be at most %1 observations. Remove some.</source>
        <translation>Il peut y avoir au plus %1 observations. Supprimez-en.</translation>
    </message>
    <message>
        <source>Group data has at most 4,096 bytes, and a token 8.</source>
        <translation>Les données de groupe ont au plus 4 096 octets, et un jeton 8.</translation>
    </message>
    <message>
        <source>The group data cannot be used. %1</source>
        <translation>Les données de groupe sont inutilisables. %1</translation>
    </message>
    <message>
        <source>“%1” is no path. Write it like /tariff, in up to 128 bytes.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un chemin. Écrivez par exemple /tariff, en 128 octets au plus.</translation>
    </message>
    <message>
        <source>The service uses /%1 itself.</source>
        <translation>Le service utilise lui-même /%1.</translation>
    </message>
    <message>
        <source>A new resource, or a new format, needs a value.</source>
        <translation>Une nouvelle ressource, ou un nouveau format, exige une valeur.</translation>
    </message>
    <message>
        <source>A published value has at most %1 bytes; this one has %2.</source>
        <translation>Une valeur publiée a au plus %1 octets&#xa0;; celle-ci en a %2.</translation>
    </message>
    <message>
        <source>There is no OSCORE group “%1” in which this service can send.</source>
        <translation>Il n’y a pas de groupe OSCORE «&#xa0;%1&#xa0;» où ce service puisse émettre.</translation>
    </message>
    <message>
        <source>The Max-Age is at least 2 seconds.</source>
        <translation>Le Max-Age est d’au moins 2 secondes.</translation>
    </message>
    <message>
        <source>At most %1 values can be published. Remove some.</source>
        <translation>Au plus %1 valeurs peuvent être publiées. Supprimez-en.</translation>
    </message>
    <message>
        <source>No multicast group is set, so each observer is notified on its own.</source>
        <translation>Aucun groupe multicast n’est réglé&#xa0;; chaque observateur est donc notifié à part.</translation>
    </message>
    <message>
        <source>More than %1 bytes take several radio frames, and multicast repeats none that is lost.</source>
        <translation>Plus de %1 octets occupent plusieurs trames radio, et le multicast ne répète pas celles qui sont perdues.</translation>
    </message>
    <message>
        <source>Ask with ?token= and hex digits.</source>
        <translation>Demandez avec ?token= et des chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>This resource needs OSCORE or DTLS.</source>
        <translation>Cette ressource exige OSCORE ou DTLS.</translation>
    </message>
    <message>
        <source>The group observation begins at %1, with the token %2.</source>
        <translation>L’observation de groupe commence sur %1, avec le jeton %2.</translation>
    </message>
    <message>
        <source>The earlier group observation cannot go on. %1</source>
        <translation>L’observation de groupe précédente ne peut pas continuer. %1</translation>
    </message>
    <message>
        <source>The group observation ends: %1</source>
        <translation>L’observation de groupe prend fin&#xa0;: %1</translation>
    </message>
    <message>
        <source>One in %1 was asked, and %2 confirmed. The estimate is %3.</source>
        <translation>Un sur %1 a été interrogé, et %2 ont confirmé. L’estimation est de %3.</translation>
    </message>
    <message>
        <source>nobody hears it.</source>
        <translation>personne ne l’écoute.</translation>
    </message>
    <message>
        <source>it is cancelled.</source>
        <translation>elle est annulée.</translation>
    </message>
    <message>
        <source>its addresses or keys have changed.</source>
        <translation>ses adresses ou ses clés ont changé.</translation>
    </message>
    <message>
        <source>it is removed.</source>
        <translation>elle est supprimée.</translation>
    </message>
    <message>
        <source>The service has joined %1 multicast groups, and joins no more.</source>
        <translation>Le service a rejoint %1 groupes multicast, et n’en rejoint pas d’autre.</translation>
    </message>
    <message>
        <source>Multicast must be non-confirmable.</source>
        <translation>Le multicast doit être non confirmable.</translation>
    </message>
    <message>
        <source>It comes from %1, not from the server %2.</source>
        <translation>Elle vient de %1, et non du serveur %2.</translation>
    </message>
    <message>
        <source>Its token is %1, not %2.</source>
        <translation>Son jeton est %1, et non %2.</translation>
    </message>
    <message>
        <source>The master secret is empty.</source>
        <translation>Le secret maître est vide.</translation>
    </message>
    <message>
        <source>The ID context has at most 240 bytes.</source>
        <translation>Le contexte d’ID a au plus 240 octets.</translation>
    </message>
    <message>
        <source>An empty or already protected message cannot be protected.</source>
        <translation>Un message vide ou déjà protégé ne peut pas être protégé.</translation>
    </message>
    <message>
        <source>A Proxy-Uri would show the path. Give Proxy-Scheme and the Uri options instead.</source>
        <translation>Un Proxy-Uri révélerait le chemin. Donnez plutôt Proxy-Scheme et les options Uri.</translation>
    </message>
    <message>
        <source>OSCORE protects at most %1 bytes at a time.</source>
        <translation>OSCORE protège au plus %1 octets à la fois.</translation>
    </message>
    <message>
        <source>The decrypted message is empty.</source>
        <translation>Le message déchiffré est vide.</translation>
    </message>
    <message>
        <source>It is not protected.</source>
        <translation>Elle n’est pas protégée.</translation>
    </message>
    <message>
        <source>It is not in group mode, or lacks its sender or partial IV.</source>
        <translation>Elle n’est pas en mode groupe, ou il lui manque l’émetteur ou l’IV partiel.</translation>
    </message>
    <message>
        <source>A group needs an identifier, and the credential of at least one sender.</source>
        <translation>Un groupe exige un identifiant, et le justificatif d’au moins un émetteur.</translation>
    </message>
    <message>
        <source>An ID has at most %1 bytes.</source>
        <translation>Un ID a au plus %1 octets.</translation>
    </message>
    <message>
        <source>The private key does not belong to the credential of member %1.</source>
        <translation>La clé privée ne correspond pas au justificatif du membre %1.</translation>
    </message>
    <message>
        <source>This member of the group has no private key, so it can only listen.</source>
        <translation>Ce membre du groupe n’a pas de clé privée&#xa0;; il ne peut qu’écouter.</translation>
    </message>
    <message>
        <source>It is for the group %1, not for %2.</source>
        <translation>Elle est pour le groupe %1, et non %2.</translation>
    </message>
    <message>
        <source>The group has no member %1.</source>
        <translation>Le groupe n’a pas de membre %1.</translation>
    </message>
    <message>
        <source>Its signature is wrong.</source>
        <translation>Sa signature est fausse.</translation>
    </message>
    <message>
        <source>Decryption failed.</source>
        <translation>Le déchiffrement a échoué.</translation>
    </message>
    <message>
        <source>It is from member %1, who is not the server.</source>
        <translation>Elle vient du membre %1, qui n’est pas le serveur.</translation>
    </message>
    <message>
        <source>It is a replay: its partial IV %1 is not above %2.</source>
        <translation>C’est un rejeu&#xa0;: son IV partiel %1 ne dépasse pas %2.</translation>
    </message>
    <message>
        <source>The OSCORE option is missing, repeated or malformed.</source>
        <translation>L’option OSCORE est absente, répétée ou malformée.</translation>
    </message>
    <message>
        <source>The sender and recipient IDs must differ, and have at most %1 bytes.</source>
        <translation>Les ID d’émetteur et de destinataire doivent différer et avoir au plus %1 octets.</translation>
    </message>
    <message>
        <source>A context that has been used before needs an Echo value.</source>
        <translation>Un contexte déjà utilisé exige une valeur Echo.</translation>
    </message>
    <message>
        <source>No request is taken until a limit is stored.</source>
        <translation>Aucune requête n’est acceptée avant l’enregistrement d’une limite.</translation>
    </message>
    <message>
        <source>The request is not for this security context.</source>
        <translation>La requête n’est pas pour ce contexte de sécurité.</translation>
    </message>
    <message>
        <source>Replay detected.</source>
        <translation>Rejeu détecté.</translation>
    </message>
    <message>
        <source>The response is a notification, but nothing was observed.</source>
        <translation>La réponse est une notification, mais rien n’était observé.</translation>
    </message>
    <message>
        <source>The security context is used up. Set up a new one.</source>
        <translation>Le contexte de sécurité est épuisé. Créez-en un nouveau.</translation>
    </message>
    <message>
        <source>No sequence number is left until a new limit is stored.</source>
        <translation>Il ne reste aucun numéro de séquence avant l’enregistrement d’une nouvelle limite.</translation>
    </message>
    <message>
        <source>It holds no key for %1.</source>
        <translation>Il ne contient pas de clé pour %1.</translation>
    </message>
    <message>
        <source>A private key has %1 bytes, and is not zero.</source>
        <translation>Une clé privée a %1 octets, et n’est pas nulle.</translation>
    </message>
    <message>
        <source>Round trips are longer in a later capture than in %1. Give them in their order from client to server.</source>
        <translation>Les allers-retours sont plus longs dans une capture suivante que dans %1. Donnez-les dans l’ordre du client au serveur.</translation>
    </message>
    <message>
        <source>Most blocks of a flow do not fit a length of %1 packets. Its ends may use another.</source>
        <translation>La plupart des blocs d’un flux ne correspondent pas à une longueur de %1 paquets. Ses extrémités en utilisent peut-être une autre.</translation>
    </message>
    <message>
        <source>Only the first %1 flows are measured; %2 packets of others were left out.</source>
        <translation>Seuls les %1 premiers flux sont mesurés&#xa0;; %2 paquets d’autres flux ont été omis.</translation>
    </message>
    <message>
        <source>Give 1 to %1 captures.</source>
        <translation>Donnez de 1 à %1 captures.</translation>
    </message>
    <message>
        <source>this proxy</source>
        <translation>ce proxy</translation>
    </message>
    <message>
        <source>%1% of the packets are lost, most of them between %2 and %3.</source>
        <translation>%1 % des paquets sont perdus, surtout entre %2 et %3.</translation>
    </message>
    <message>
        <source>A round trip takes %1 ms. The worst segment is from %2 to %3.</source>
        <translation>Un aller-retour prend %1 ms. Le pire segment va de %2 à %3.</translation>
    </message>
    <message>
        <source>There is no flow %1.</source>
        <translation>Il n’y a pas de flux %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The interval is at most a day.</source>
        <translation>L’intervalle est d’au plus un jour.</translation>
    </message>
    <message>
        <source>The pattern is 0 or 1.</source>
        <translation>Le motif est 0 ou 1.</translation>
    </message>
    <message>
        <source>A block has %1 to %2 packets.</source>
        <translation>Un bloc a de %1 à %2 paquets.</translation>
    </message>
    <message>
        <source>An alarm needs a loss from 0 to 100%, and a delay that is not negative.</source>
        <translation>Une alarme exige une perte de 0 à 100 %, et un délai non négatif.</translation>
    </message>
    <message>
        <source>The option can only travel inside OSCORE with an OSCORE credential.</source>
        <translation>L’option ne peut voyager dans OSCORE qu’avec un identifiant OSCORE.</translation>
    </message>
    <message>
        <source>The server answers %1, without OSCORE.</source>
        <translation>Le serveur répond %1, sans OSCORE.</translation>
    </message>
    <message>
        <source>The DTLS handshake gets no answer. Check the port and the key.</source>
        <translation>La négociation DTLS reste sans réponse. Vérifiez le port et la clé.</translation>
    </message>
    <message>
        <source>At most %1 probes run at a time: %2 do, and these are %3 more.</source>
        <translation>Au plus %1 sondes tournent à la fois&#xa0;: il y en a %2, et en voici %3 de plus.</translation>
    </message>
    <message>
        <source>Flow %1 is not a probe.</source>
        <translation>Le flux %1 n’est pas une sonde.</translation>
    </message>
    <message>
        <source>The response has the unknown option %1.</source>
        <translation>La réponse a l’option inconnue %1.</translation>
    </message>
    <message>
        <source>The proxy takes part in %1 group observations, and in no more.</source>
        <translation>Le proxy participe à %1 observations de groupe, et pas davantage.</translation>
    </message>
    <message>
        <source>The setting proxy_networks lists no network.</source>
        <translation>Le réglage proxy_networks ne liste aucun réseau.</translation>
    </message>
    <message>
        <source>This proxy takes coap and coaps URIs with a host.</source>
        <translation>Ce proxy accepte les URI coap et coaps avec un hôte.</translation>
    </message>
    <message>
        <source>This proxy does not forward to %1.</source>
        <translation>Ce proxy ne relaie pas vers %1.</translation>
    </message>
    <message>
        <source>This proxy has no DTLS credential for %1.</source>
        <translation>Ce proxy n’a pas d’identifiant DTLS pour %1.</translation>
    </message>
    <message>
        <source>A ticket request needs Observe, and room for an observer.</source>
        <translation>Une requête de ticket exige Observe, et de la place pour un observateur.</translation>
    </message>
    <message>
        <source>Another client is sending a body to this resource.</source>
        <translation>Un autre client envoie un corps à cette ressource.</translation>
    </message>
    <message>
        <source>This proxy does not listen to %1.</source>
        <translation>Ce proxy n’écoute pas %1.</translation>
    </message>
    <message>
        <source>The group is silent.</source>
        <translation>Le groupe est muet.</translation>
    </message>
    <message>
        <source>Two rules have the ID %1.</source>
        <translation>Deux règles ont l’ID %1.</translation>
    </message>
    <message>
        <source>The rule ID %1 (%2) is a prefix of %3 (%4).</source>
        <translation>L’ID de règle %1 (%2) est un préfixe de %3 (%4).</translation>
    </message>
    <message>
        <source>Meshdeck has no link-layer address to make it from. Give it a target value.</source>
        <translation>Meshdeck n’a pas d’adresse de liaison d’où le déduire. Donnez-lui une valeur cible.</translation>
    </message>
    <message>
        <source>It is not sent, so whatever it was, it comes back as %1.</source>
        <translation>Il n’est pas envoyé&#xa0;; quelle que soit sa valeur, il revient donc comme %1.</translation>
    </message>
    <message>
        <source>With position 0, repeated options may come back in another order.</source>
        <translation>Avec la position 0, des options répétées peuvent revenir dans un autre ordre.</translation>
    </message>
    <message>
        <source>RFC 8824 wants its value to be sent.</source>
        <translation>La RFC 8824 veut que sa valeur soit envoyée.</translation>
    </message>
    <message>
        <source>RFC 8824 wants it to have one direction.</source>
        <translation>La RFC 8824 veut qu’il ait un seul sens.</translation>
    </message>
    <message>
        <source>Rule %1 can never match. %2</source>
        <translation>La règle %1 ne peut jamais correspondre. %2</translation>
    </message>
    <message>
        <source>Rule %1 cannot restore the message. %2</source>
        <translation>La règle %1 ne peut pas restaurer le message. %2</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>Règle %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Fragmentation is not applied. The rule is kept as it is.</source>
        <translation>La fragmentation n’est pas appliquée. La règle est gardée telle quelle.</translation>
    </message>
    <message>
        <source>Going %1: %2</source>
        <translation>Sens %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>It is never chosen, since rule %1 is the same.</source>
        <translation>Elle n’est jamais choisie, car la règle %1 est identique.</translation>
    </message>
    <message>
        <source>There is no no-compression rule, so what no rule matches, such as a reset, cannot be sent.</source>
        <translation>Il n’y a pas de règle sans compression&#xa0;; ce qu’aucune règle ne couvre, comme un reset, ne peut donc pas être envoyé.</translation>
    </message>
    <message>
        <source>No rule matches, and there is no no-compression rule.</source>
        <translation>Aucune règle ne correspond, et il n’y a pas de règle sans compression.</translation>
    </message>
    <message>
        <source>COAP.TKL does not fit the token.</source>
        <translation>COAP.TKL ne correspond pas au jeton.</translation>
    </message>
    <message>
        <source>The packet is cut off in the residue of %1.</source>
        <translation>Le paquet est tronqué dans le résidu de %1.</translation>
    </message>
    <message>
        <source>%1 has no value number %2 in its list.</source>
        <translation>%1 n’a pas de valeur numéro %2 dans sa liste.</translation>
    </message>
    <message>
        <source>The packet is empty.</source>
        <translation>Le paquet est vide.</translation>
    </message>
    <message>
        <source>The packet is longer than any IPv6 packet.</source>
        <translation>Le paquet est plus long que tout paquet IPv6.</translation>
    </message>
    <message>
        <source>The packet is cut off in its rule ID.</source>
        <translation>Le paquet est tronqué dans son ID de règle.</translation>
    </message>
    <message>
        <source>Its rule ID is unknown: no rule&apos;s ID fits a packet that begins with %1.</source>
        <translation>Son ID de règle est inconnu&#xa0;: aucun ne convient à un paquet qui commence par %1.</translation>
    </message>
    <message>
        <source>It is a fragment, of rule %1. Fragmentation is not applied.</source>
        <translation>C’est un fragment, de la règle %1. La fragmentation n’est pas appliquée.</translation>
    </message>
    <message>
        <source>Rule %1, %2: %3</source>
        <translation>Règle %1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>«&#xa0;%1&#xa0;» manque.</translation>
    </message>
    <message>
        <source>“%1” is %2, and must be %3.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2, et doit être %3.</translation>
    </message>
    <message>
        <source>a whole number up to %1</source>
        <translation>un entier jusqu’à %1</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>l’un de %1</translation>
    </message>
    <message>
        <source>a field that Meshdeck knows</source>
        <translation>un champ connu de Meshdeck</translation>
    </message>
    <message>
        <source>a number of bits, var or tkl</source>
        <translation>un nombre de bits, var ou tkl</translation>
    </message>
    <message>
        <source>a list of up to %1 entries</source>
        <translation>une liste d’au plus %1 entrées</translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation>Entrée %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The packet has no %1.</source>
        <translation>Le paquet n’a pas de %1.</translation>
    </message>
    <message>
        <source>%1 has leading zeros, which would be lost.</source>
        <translation>%1 a des zéros de tête, qui seraient perdus.</translation>
    </message>
    <message>
        <source>%1 is %2, which has not the rule&apos;s length.</source>
        <translation>%1 vaut %2, qui n’a pas la longueur de la règle.</translation>
    </message>
    <message>
        <source>%1 is %2, whose first %3 bits are not those of %4.</source>
        <translation>%1 vaut %2, dont les %3 premiers bits ne sont pas ceux de %4.</translation>
    </message>
    <message>
        <source>%1 is %2, not %3.</source>
        <translation>%1 vaut %2, et non %3.</translation>
    </message>
    <message>
        <source>Fragmentation is not applied.</source>
        <translation>La fragmentation n’est pas appliquée.</translation>
    </message>
    <message>
        <source>The packet is not %1.</source>
        <translation>Le paquet n’est pas %1.</translation>
    </message>
    <message>
        <source>%1 has no entry.</source>
        <translation>%1 n’a pas d’entrée.</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Bourrage</translation>
    </message>
    <message>
        <source>Rule ID</source>
        <translation>ID de règle</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Charge utile</translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln octet</numerusform>
            <numerusform>%Ln octets</numerusform>
        </translation>
    </message>
    <message>
        <source>its length</source>
        <translation>sa longueur</translation>
    </message>
    <message>
        <source>, small ID</source>
        <translation>, petit ID</translation>
    </message>
    <message>
        <source>Empty ACK or RST</source>
        <translation>ACK ou RST vide</translation>
    </message>
    <message>
        <source>Anything else</source>
        <translation>Tout le reste</translation>
    </message>
    <message>
        <source>It needs one of “Compression”, “NoCompression” and “Fragmentation”.</source>
        <translation>Il faut l’un de «&#xa0;Compression&#xa0;», «&#xa0;NoCompression&#xa0;» et «&#xa0;Fragmentation&#xa0;».</translation>
    </message>
    <message>
        <source>a CoAP message</source>
        <translation>un message CoAP</translation>
    </message>
    <message>
        <source>an OSCORE plaintext</source>
        <translation>un texte clair OSCORE</translation>
    </message>
    <message>
        <source>an IPv6 packet</source>
        <translation>un paquet IPv6</translation>
    </message>
    <message>
        <source>UDP in IPv6</source>
        <translation>de l’UDP dans IPv6</translation>
    </message>
    <message>
        <source>ICMPv6</source>
        <translation>ICMPv6</translation>
    </message>
    <message>
        <source>CoAP in UDP and IPv6</source>
        <translation>du CoAP dans UDP et IPv6</translation>
    </message>
    <message>
        <source>It gives a token of %1 bytes, and CoAP allows 8.</source>
        <translation>Il donne un jeton de %1 octets, et CoAP en permet 8.</translation>
    </message>
    <message>
        <source>It is too long for an IPv6 packet.</source>
        <translation>Il est trop long pour un paquet IPv6.</translation>
    </message>
    <message>
        <source>No packet has both ICMPv6 and UDP or CoAP.</source>
        <translation>Aucun paquet n’a à la fois ICMPv6 et UDP ou CoAP.</translation>
    </message>
    <message>
        <source>%1 is described twice.</source>
        <translation>%1 est décrit deux fois.</translation>
    </message>
    <message>
        <source>%1 has no option before it.</source>
        <translation>Aucune option ne précède %1.</translation>
    </message>
    <message>
        <source>CoAP has the version 1, and IPv6 has 6.</source>
        <translation>CoAP a la version 1, et IPv6 la 6.</translation>
    </message>
    <message>
        <source>IPV6.NXT must be %1 for the header that follows.</source>
        <translation>IPV6.NXT doit valoir %1 pour l’en-tête qui suit.</translation>
    </message>
    <message>
        <source>COAP.TKL must come before the token, which cannot be read without it.</source>
        <translation>COAP.TKL doit précéder le jeton, illisible sans lui.</translation>
    </message>
    <message>
        <source>It has no entries for this direction.</source>
        <translation>Elle n’a pas d’entrées pour ce sens.</translation>
    </message>
    <message>
        <source>A value of “%1” is not base64.</source>
        <translation>Une valeur de «&#xa0;%1&#xa0;» n’est pas en base64.</translation>
    </message>
    <message>
        <source>“%1” must be a list with the indexes 0, 1, 2 and so on.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une liste d’indices 0, 1, 2, etc.</translation>
    </message>
    <message>
        <source>mo-msb needs its length as the one “matching-operator-value”.</source>
        <translation>mo-msb exige sa longueur comme unique «&#xa0;matching-operator-value&#xa0;».</translation>
    </message>
    <message>
        <source>Only a compression rule has entries.</source>
        <translation>Seule une règle de compression a des entrées.</translation>
    </message>
    <message>
        <source>RFC 9363 cannot write the length of %1 in rule %2, which is over 255 bits.</source>
        <translation>La RFC 9363 ne peut pas écrire la longueur de %1 dans la règle %2, qui dépasse 255 bits.</translation>
    </message>
    <message>
        <source>A rule ID has a length of 0 to 32 bits.</source>
        <translation>Un ID de règle a une longueur de 0 à 32 bits.</translation>
    </message>
    <message>
        <source>The rule ID %1 does not fit in %2 bits.</source>
        <translation>L’ID de règle %1 ne tient pas dans %2 bits.</translation>
    </message>
    <message>
        <source>A rule ID is a value and its length in bits, such as 5/8.</source>
        <translation>Un ID de règle est une valeur et sa longueur en bits, comme 5/8.</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compression</translation>
    </message>
    <message>
        <source>No compression</source>
        <translation>Sans compression</translation>
    </message>
    <message>
        <source>Fragmentation</source>
        <translation>Fragmentation</translation>
    </message>
    <message>
        <source>The file has the rules of %1 devices. Give each its own file.</source>
        <translation>Le fichier a les règles de %1 appareils. Donnez à chacun son fichier.</translation>
    </message>
    <message>
        <source>These are no SCHC rules: there is neither a list of rules, nor “SoR”, nor “ietf-schc:schc”.</source>
        <translation>Ce ne sont pas des règles SCHC&#xa0;: il n’y a ni liste de règles, ni «&#xa0;SoR&#xa0;», ni «&#xa0;ietf-schc:schc&#xa0;».</translation>
    </message>
    <message>
        <source>A rule file has at most %1 MiB.</source>
        <translation>Un fichier de règles a au plus %1 Mio.</translation>
    </message>
    <message>
        <source>A set has at most %1 rules.</source>
        <translation>Un jeu a au plus %1 règles.</translation>
    </message>
    <message>
        <source>Rule number %1 of the file: %2</source>
        <translation>Règle numéro %1 du fichier&#xa0;: %2</translation>
    </message>
    <message>
        <source>Fragmentation rules are kept untouched, so they can only be written in the format that they came in. Remove them first.</source>
        <translation>Les règles de fragmentation sont gardées intactes et ne peuvent donc être écrites que dans leur format d’origine. Supprimez-les d’abord.</translation>
    </message>
    <message>
        <source>%1 needs a target value.</source>
        <translation>%1 exige une valeur cible.</translation>
    </message>
    <message>
        <source>Only match-mapping takes a list of values.</source>
        <translation>Seul match-mapping accepte une liste de valeurs.</translation>
    </message>
    <message>
        <source>%1 only goes with %2.</source>
        <translation>%1 ne va qu’avec %2.</translation>
    </message>
    <message>
        <source>Only lengths and checksums of IPv6, UDP and ICMPv6 can be computed.</source>
        <translation>Seules les longueurs et sommes de contrôle d’IPv6, UDP et ICMPv6 se calculent.</translation>
    </message>
    <message>
        <source>It stands only once in a packet, so its position is 1.</source>
        <translation>Il ne figure qu’une fois dans un paquet&#xa0;; sa position est donc 1.</translation>
    </message>
    <message>
        <source>Its length is %1 bits.</source>
        <translation>Sa longueur est de %1 bits.</translation>
    </message>
    <message>
        <source>Only the token has the length tkl.</source>
        <translation>Seul le jeton a la longueur tkl.</translation>
    </message>
    <message>
        <source>It has at most 64 bits.</source>
        <translation>Il a au plus 64 bits.</translation>
    </message>
    <message>
        <source>Its length is whole bytes, not %1 bits.</source>
        <translation>Sa longueur est en octets entiers, pas %1 bits.</translation>
    </message>
    <message>
        <source>%1 does not fit in %2 bits.</source>
        <translation>%1 ne tient pas dans %2 bits.</translation>
    </message>
    <message>
        <source>MSB(%1) is more than the %2 bits that it has.</source>
        <translation>MSB(%1) dépasse ses %2 bits.</translation>
    </message>
    <message>
        <source>%1 is no value for %2.</source>
        <translation>%1 n’est pas une valeur pour %2.</translation>
    </message>
    <message>
        <source>The database %1 holds damaged devices. Restore it from a backup.</source>
        <translation>La base %1 contient des appareils endommagés. Restaurez-la depuis une sauvegarde.</translation>
    </message>
    <message>
        <source>The database %1 cannot be used: %2.</source>
        <translation>La base %1 est inutilisable&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The database %1 holds a damaged image or rollout.</source>
        <translation>La base %1 contient une image ou un déploiement endommagé.</translation>
    </message>
    <message>
        <source>There is no rollout %1.</source>
        <translation>Il n’y a pas de déploiement %1.</translation>
    </message>
    <message>
        <source>The database %1 is in use already. Move into an empty one.</source>
        <translation>La base %1 est déjà utilisée. Déplacez vers une base vide.</translation>
    </message>
    <message>
        <source>The database %1 is from a newer version of Meshdeck. Back it up with that.</source>
        <translation>La base %1 vient d’une version plus récente de Meshdeck. Sauvegardez-la avec celle-ci.</translation>
    </message>
    <message>
        <source>The database %1 is damaged: %2.</source>
        <translation>La base %1 est endommagée&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The database %1 is from a newer version of Meshdeck: its schema is %2, and this version knows up to %3. Upgrade Meshdeck, or use another data directory.</source>
        <translation>La base %1 vient d’une version plus récente de Meshdeck&#xa0;: son schéma est %2, et cette version connaît jusqu’à %3. Mettez Meshdeck à jour, ou utilisez un autre répertoire de données.</translation>
    </message>
    <message>
        <source>%1 holds tables that are not Meshdeck&apos;s. Use an empty database.</source>
        <translation>%1 contient des tables étrangères à Meshdeck. Utilisez une base vide.</translation>
    </message>
    <message>
        <source>%1 is not a Meshdeck database. Use another data directory.</source>
        <translation>%1 n’est pas une base Meshdeck. Utilisez un autre répertoire de données.</translation>
    </message>
    <message>
        <source>The database %1 is damaged: %2. Put a backup in its place with `database restore --replace`.</source>
        <translation>La base %1 est endommagée&#xa0;: %2. Remplacez-la par une sauvegarde avec `database restore --replace`.</translation>
    </message>
    <message>
        <source>There is no event %1.</source>
        <translation>Il n’y a pas d’événement %1.</translation>
    </message>
    <message>
        <source>Too long, and ignored</source>
        <translation>Trop long, ignoré</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Event bits</source>
        <translation>Bits d’événement</translation>
    </message>
    <message>
        <source>Group mode</source>
        <translation>Mode groupe</translation>
    </message>
    <message>
        <source>Number %1, of %2 bytes; more follow</source>
        <translation>Numéro %1, de %2 octets&#xa0;; d’autres suivent</translation>
    </message>
    <message>
        <source>Number %1, of %2 bytes</source>
        <translation>Numéro %1, de %2 octets</translation>
    </message>
    <message>
        <source>PM, safe to forward</source>
        <translation>PM, sûre à relayer</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serveur</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Jeton</translation>
    </message>
    <message>
        <source>Option %1</source>
        <translation>Option %1</translation>
    </message>
    <message>
        <source>Not CoAP</source>
        <translation>Pas du CoAP</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Message ID</source>
        <translation>ID de message</translation>
    </message>
    <message>
        <source>%1 bytes for a message of %2, by the set %3</source>
        <translation>%1 octets pour un message de %2, par le jeu %3</translation>
    </message>
    <message>
        <source>(not sent)</source>
        <translation>(non envoyé)</translation>
    </message>
    <message>
        <source>(sent as %1)</source>
        <translation>(envoyé comme %1)</translation>
    </message>
    <message>
        <source>UDP, inside DTLS</source>
        <translation>UDP, dans DTLS</translation>
    </message>
    <message>
        <source>“%1” is no code. Write POST, 2.05 or 4.xx.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un code. Écrivez POST, 2.05 ou 4.xx.</translation>
    </message>
    <message>
        <source>A type is CON, NON, ACK or RST.</source>
        <translation>Un type est CON, NON, ACK ou RST.</translation>
    </message>
    <message>
        <source>“%1” is not understood. Filter by device:, address:, port:, path:, code:, type:, tlv:, is:csmp or is:schc.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas compris. Filtrez par device:, address:, port:, path:, code:, type:, tlv:, is:csmp ou is:schc.</translation>
    </message>
    <message>
        <source>“%1” is no EID.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un EID.</translation>
    </message>
    <message>
        <source>A filter has at most 4,096 characters.</source>
        <translation>Un filtre a au plus 4 096 caractères.</translation>
    </message>
    <message>
        <source>A value is missing after “%1”.</source>
        <translation>Il manque une valeur après «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>%Ln TLV(s)</source>
        <translation>
            <numerusform>%Ln TLV</numerusform>
            <numerusform>%Ln TLV</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln lien</numerusform>
            <numerusform>%Ln liens</numerusform>
        </translation>
    </message>
    <message>
        <source>Informative response</source>
        <translation>Réponse informative</translation>
    </message>
    <message>
        <source>Protected with Group OSCORE</source>
        <translation>Protégé par Group OSCORE</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Phantom request</source>
        <translation>Requête fantôme</translation>
    </message>
    <message>
        <source>Last notification</source>
        <translation>Dernière notification</translation>
    </message>
    <message>
        <source>Next not before</source>
        <translation>Suivante pas avant</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Join URI</source>
        <translation>URI d’adhésion</translation>
    </message>
    <message>
        <source>OSCORE group</source>
        <translation>Groupe OSCORE</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Valide</translation>
    </message>
    <message>
        <source>Well-formed and in date; there is no key to check it with</source>
        <translation>Bien formée et dans les dates&#xa0;; aucune clé pour la vérifier</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Malformé</translation>
    </message>
    <message>
        <source>Not in date when it was seen</source>
        <translation>Hors dates quand elle a été vue</translation>
    </message>
    <message>
        <source>Not made with this key</source>
        <translation>Pas faite avec cette clé</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>Non signé</translation>
    </message>
    <message>
        <source>Ciphertext</source>
        <translation>Texte chiffré</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Part of a value</source>
        <translation>Partie d’une valeur</translation>
    </message>
    <message>
        <source>At most %1 addresses can be watched.</source>
        <translation>Au plus %1 adresses peuvent être suivies.</translation>
    </message>
    <message>
        <source>%1 has no CoAP messages to learn from.</source>
        <translation>%1 n’a pas de messages CoAP pour l’apprentissage.</translation>
    </message>
    <message>
        <source>It does not say which device it is from, and there is no default rule set.</source>
        <translation>Il ne dit pas de quel appareil il vient, et il n’y a pas de jeu de règles par défaut.</translation>
    </message>
    <message>
        <source>It is from %1 by the rule set “%2”, which that device has not been assigned.</source>
        <translation>Il vient de %1 par le jeu de règles «&#xa0;%2&#xa0;», qui n’est pas attribué à cet appareil.</translation>
    </message>
    <message>
        <source>No rule set is assigned to any device.</source>
        <translation>Aucun jeu de règles n’est attribué à un appareil.</translation>
    </message>
    <message>
        <source>The device compresses, but has no rule set.</source>
        <translation>L’appareil compresse, mais n’a pas de jeu de règles.</translation>
    </message>
    <message>
        <source>No rule of “%1” matches %2, and it has no no-compression rule.</source>
        <translation>Aucune règle de «&#xa0;%1&#xa0;» ne correspond à %2, et il n’a pas de règle sans compression.</translation>
    </message>
    <message>
        <source>Too many messages wait for compressed devices.</source>
        <translation>Trop de messages attendent des appareils qui compressent.</translation>
    </message>
    <message>
        <source>A rule set&apos;s name has 1 to 64 characters, and no blank at either end.</source>
        <translation>Le nom d’un jeu de règles a de 1 à 64 caractères, sans espace au début ni à la fin.</translation>
    </message>
    <message>
        <source>The stored rule set “%1” cannot be read. %2</source>
        <translation>Le jeu de règles enregistré «&#xa0;%1&#xa0;» est illisible. %2</translation>
    </message>
    <message>
        <source>There is a rule set “%1” already.</source>
        <translation>Il existe déjà un jeu de règles «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There can be at most %1 rule sets.</source>
        <translation>Il peut y avoir au plus %1 jeux de règles.</translation>
    </message>
    <message>
        <source>“%1” is assigned, and its devices would be cut off. Give them another set, or none.</source>
        <translation>«&#xa0;%1&#xa0;» est attribué, et ses appareils seraient coupés. Donnez-leur un autre jeu, ou aucun.</translation>
    </message>
    <message>
        <source>There is no rule set “%1”.</source>
        <translation>Il n’y a pas de jeu de règles «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 → %2 bytes, %3 saved</source>
        <translation>%1 → %2 octets, gain de %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>every device without a set</source>
        <translation>tout appareil sans jeu</translation>
    </message>
    <message>
        <source>no device</source>
        <translation>aucun appareil</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>How</source>
        <translation>Comment</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message numerus="yes">
        <source>Matches, in %Ln bit(s).</source>
        <translation>
            <numerusform>Correspond, en %Ln bit.</numerusform>
            <numerusform>Correspond, en %Ln bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>Whole messages</source>
        <translation>Messages entiers</translation>
    </message>
    <message>
        <source>Without payloads</source>
        <translation>Sans charges utiles</translation>
    </message>
    <message>
        <source>Without IDs and tokens too</source>
        <translation>Sans les ID ni les jetons</translation>
    </message>
    <message>
        <source>Left uncompressed</source>
        <translation>Restés non compressés</translation>
    </message>
    <message>
        <source>Not restored</source>
        <translation>Non restaurés</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Jeu de règles</translation>
    </message>
    <message>
        <source>Bytes before</source>
        <translation>Octets avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Of the headers</source>
        <translation>Sur les en-têtes</translation>
    </message>
    <message>
        <source>The SCHC endpoint is off. Its address is the setting “schc”.</source>
        <translation>Le point d’accès SCHC est désactivé. Son adresse est le réglage «&#xa0;schc&#xa0;».</translation>
    </message>
    <message>
        <source>No device has sent SCHC to %1 since the service started.</source>
        <translation>Aucun appareil n’a envoyé de SCHC à %1 depuis le démarrage du service.</translation>
    </message>
    <message numerus="yes">
        <source>%1 messages of %Ln device(s). Headers: %2. With payloads: %3.</source>
        <translation>
            <numerusform>%1 messages de %Ln appareil. En-têtes&#xa0;: %2. Avec charges utiles&#xa0;: %3.</numerusform>
            <numerusform>%1 messages de %Ln appareils. En-têtes&#xa0;: %2. Avec charges utiles&#xa0;: %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets dropped: %1. The last was of %2</source>
        <translation>Paquets rejetés&#xa0;: %1. Le dernier était de %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Créé</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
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
        <translation>Absent depuis %1</translation>
    </message>
    <message>
        <source>%1, draining</source>
        <translation>%1, en vidage</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identité</translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>Fabricant</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>N° de série</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>Inventaire</translation>
    </message>
    <message>
        <source>%1 (the device differs)</source>
        <translation>%1 (l’appareil s’en écarte)</translation>
    </message>
    <message>
        <source>%1 (the device refused it)</source>
        <translation>%1 (refusé par l’appareil)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>avance de %1</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>retarde de %1</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Vu</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>Panne</translation>
    </message>
    <message>
        <source>Part of incident %1</source>
        <translation>Fait partie de l’incident %1</translation>
    </message>
    <message>
        <source>%1 (shared)</source>
        <translation>%1 (partagée)</translation>
    </message>
    <message>
        <source>Reports every</source>
        <translation>Rapport tous les</translation>
    </message>
    <message>
        <source>Heartbeat every</source>
        <translation>Signal de vie tous les</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>Temps de marche</translation>
    </message>
    <message>
        <source>When it last reported</source>
        <translation>À son dernier rapport</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Horloge</translation>
    </message>
    <message>
        <source>A device ignores the service if its clock is off by more than the clock tolerance.</source>
        <translation>Un appareil ignore le service si son horloge dévie de plus que la tolérance.</translation>
    </message>
    <message>
        <source>Radio link</source>
        <translation>Liaison radio</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Parent</translation>
    </message>
    <message>
        <source>Hops</source>
        <translation>Sauts</translation>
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
        <translation>liaison %1, chemin %2</translation>
    </message>
    <message>
        <source>Firmware slots</source>
        <translation>Emplacements de firmware</translation>
    </message>
    <message>
        <source>Running</source>
        <comment>firmware slot</comment>
        <translation>Active</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Emplacement %1</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vide</translation>
    </message>
    <message>
        <source>running</source>
        <translation>active</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>secours</translation>
    </message>
    <message>
        <source>being received</source>
        <translation>en réception</translation>
    </message>
    <message>
        <source>loads %1</source>
        <translation>chargement %1</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>Interfaces</translation>
    </message>
    <message>
        <source>Interface %1</source>
        <translation>Interface %1</translation>
    </message>
    <message>
        <source>%1 in, %2 out</source>
        <translation>%1 reçus, %2 émis</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non indiqué</translation>
    </message>
    <message>
        <source>No sector</source>
        <translation>Sans secteur</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Ici</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Expiré</translation>
    </message>
    <message>
        <source>Not told</source>
        <translation>Non communiquée</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Durée de vie</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <translation>reste %1 sur %2</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attributs</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Fait par</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln terminal</numerusform>
            <numerusform>%Ln terminaux</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 registered here</source>
        <translation>%1 enregistrés ici</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>Away, heard %1</source>
        <translation>Absent, vu %1</translation>
    </message>
    <message>
        <source>Never heard</source>
        <translation>Jamais vu</translation>
    </message>
    <message>
        <source>Cache · %1 forwarded, %2 from it</source>
        <translation>Cache · %1 relayées, %2 servies</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Partielle</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>À jour</translation>
    </message>
    <message>
        <source>lag %1 ms</source>
        <translation>retard %1 ms</translation>
    </message>
    <message>
        <source>%1 is no upstream.</source>
        <translation>%1 n’est pas un amont.</translation>
    </message>
    <message>
        <source>Registering</source>
        <translation>Inscription</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>En ligne</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>En panne</translation>
    </message>
    <message>
        <source>Unheard</source>
        <translation>Jamais vu</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Retiré</translation>
    </message>
    <message>
        <source>A matching operator is equal, ignore, match-mapping, or MSB with a number of bits, such as MSB(12).</source>
        <translation>Un opérateur de correspondance est equal, ignore, match-mapping, ou MSB avec un nombre de bits, comme MSB(12).</translation>
    </message>
    <message>
        <source>There is no field “%1”. An option without a name is such as COAP.Option-65002.</source>
        <translation>Il n’y a pas de champ «&#xa0;%1&#xa0;». Une option sans nom s’écrit comme COAP.Option-65002.</translation>
    </message>
    <message>
        <source>Unicast only</source>
        <translation>Unicast seul</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Unicast</source>
        <translation>Unicast</translation>
    </message>
    <message>
        <source>Polling</source>
        <translation>Interrogation</translation>
    </message>
    <message>
        <source>%1 packets, where unicast needs %2.</source>
        <translation>%1 paquets, là où l’unicast en demande %2.</translation>
    </message>
    <message>
        <source>%1 packets instead of %2: %3% saved.</source>
        <translation>%1 paquets au lieu de %2&#xa0;: gain de %3 %.</translation>
    </message>
    <message>
        <source>Observation</source>
        <translation>Observation</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Protection</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Dernière valeur</translation>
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
        <translation>Aucun</translation>
    </message>
    <message numerus="yes">
        <source>The proxy listens to %1 for %Ln client(s).</source>
        <translation>
            <numerusform>Le proxy écoute %1 pour %Ln client.</numerusform>
            <numerusform>Le proxy écoute %1 pour %Ln clients.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln observer(s), notified one by one.</source>
        <translation>
            <numerusform>%Ln observateur, notifié un par un.</numerusform>
            <numerusform>%Ln observateurs, notifiés un par un.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) at %1.</source>
        <translation>
            <numerusform>Environ %Ln observateur sur %1.</numerusform>
            <numerusform>Environ %Ln observateurs sur %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Comptage…</translation>
    </message>
    <message>
        <source>It is cancelled. Its log stays until it is removed.</source>
        <translation>Elle est annulée. Son journal reste jusqu’à sa suppression.</translation>
    </message>
    <message>
        <source>Waiting for the server&apos;s answer.</source>
        <translation>En attente de la réponse du serveur.</translation>
    </message>
    <message>
        <source>The server notifies this client on its own.</source>
        <translation>Le serveur notifie ce client à part.</translation>
    </message>
    <message>
        <source>The server notifies the group %1.</source>
        <translation>Le serveur notifie le groupe %1.</translation>
    </message>
    <message>
        <source>The resource cannot be observed, so it is fetched whenever it goes stale.</source>
        <translation>La ressource n’est pas observable&#xa0;; elle est donc relue dès qu’elle est périmée.</translation>
    </message>
    <message>
        <source>Group observation</source>
        <translation>Observation de groupe</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Its identifier</source>
        <translation>Son identifiant</translation>
    </message>
    <message>
        <source>Join at</source>
        <translation>Adhésion sur</translation>
    </message>
    <message>
        <source>Since it began</source>
        <translation>Depuis le début</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Manquées</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejet</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>Multicast</source>
        <translation>Multicast</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lacune</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Comptage</translation>
    </message>
    <message>
        <source>(and %1 more)</source>
        <translation>(et %1 de plus)</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>Redémarrage</translation>
    </message>
    <message>
        <source>Redirect</source>
        <translation>Rediriger</translation>
    </message>
    <message>
        <source>Trace the route</source>
        <translation>Tracer la route</translation>
    </message>
    <message>
        <source>Try the next key</source>
        <translation>Essayer la prochaine clé</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%1 sur %2 terminés</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 en échec</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 annulés</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refus</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Chemin</translation>
    </message>
    <message>
        <source>Cleared %1</source>
        <translation>Levée %1</translation>
    </message>
    <message>
        <source>Acknowledged by %1</source>
        <translation>Acquittée par %1</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Critique</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Traffic in</source>
        <translation>Trafic entrant</translation>
    </message>
    <message>
        <source>Traffic out</source>
        <translation>Trafic sortant</translation>
    </message>
    <message>
        <source>dBm</source>
        <translation>dBm</translation>
    </message>
    <message>
        <source>path ETX</source>
        <translation>ETX du chemin</translation>
    </message>
    <message>
        <source>hops</source>
        <translation>sauts</translation>
    </message>
    <message>
        <source>bytes a second</source>
        <translation>octets par seconde</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>heures</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>10th percentile</source>
        <translation>10e centile</translation>
    </message>
    <message>
        <source>90th percentile</source>
        <translation>90e centile</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>this service</source>
        <translation>ce service</translation>
    </message>
    <message>
        <source>median %1, 95th percentile %2</source>
        <translation>médiane %1, 95e centile %2</translation>
    </message>
    <message>
        <source>%1, including the client&apos;s idle time</source>
        <translation>%1, temps d’inactivité du client compris</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>%1 of %2 lost (%3)</source>
        <translation>%1 perdus sur %2 (%3)</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Client of this service</source>
        <translation>Client de ce service</translation>
    </message>
    <message>
        <source>Client of the proxy</source>
        <translation>Client du proxy</translation>
    </message>
    <message>
        <source>Proxy to server</source>
        <translation>Du proxy au serveur</translation>
    </message>
    <message>
        <source>Passing the proxy</source>
        <translation>Traverse le proxy</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Capture</translation>
    </message>
    <message>
        <source>Probe through a proxy</source>
        <translation>Sonde via un proxy</translation>
    </message>
    <message>
        <source>%1, inside OSCORE</source>
        <translation>%1, dans OSCORE</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Arrêté</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Inactif</translation>
    </message>
    <message>
        <source>Failing</source>
        <translation>En échec</translation>
    </message>
    <message>
        <source>No PM support</source>
        <translation>Sans PM</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>Degraded</source>
        <translation>Dégradé</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Mauvais</translation>
    </message>
    <message>
        <source>No PM support: the server does not echo the option. This is plain request timing, without loss for each direction.</source>
        <translation>Sans PM&#xa0;: le serveur ne renvoie pas l’option. Il s’agit de simples temps de requête, sans perte par sens.</translation>
    </message>
    <message>
        <source>The trouble is between %1 and %2.</source>
        <translation>Le problème est entre %1 et %2.</translation>
    </message>
    <message>
        <source>The trouble is on a part of the path that is not measured.</source>
        <translation>Le problème est sur une partie non mesurée du chemin.</translation>
    </message>
    <message>
        <source>Loss for each direction is known once a whole block has passed.</source>
        <translation>La perte par sens est connue après le passage d’un bloc entier.</translation>
    </message>
    <message>
        <source>No segment stands out.</source>
        <translation>Aucun segment ne se distingue.</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flux</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>0, square and spin bits</source>
        <translation>0, bits carré et spin</translation>
    </message>
    <message>
        <source>1, combined bit</source>
        <translation>1, bit combiné</translation>
    </message>
    <message>
        <source>Up, from here</source>
        <translation>Montant, d’ici</translation>
    </message>
    <message>
        <source>Round trips</source>
        <translation>Allers-retours</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Peer&apos;s events</source>
        <translation>Événements du pair</translation>
    </message>
    <message>
        <source>loss level %1, delay level %2</source>
        <translation>niveau de perte %1, niveau de délai %2</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Doublons</translation>
    </message>
    <message>
        <source>Blocks left out</source>
        <translation>Blocs omis</translation>
    </message>
    <message>
        <source>%1, for a restart or another block length</source>
        <translation>%1, pour un redémarrage ou une autre longueur de bloc</translation>
    </message>
    <message>
        <source>at fault</source>
        <translation>en cause</translation>
    </message>
    <message>
        <source>accepted from clients</source>
        <translation>accepté des clients</translation>
    </message>
    <message>
        <source>proxy to %1</source>
        <translation>proxy vers %1</translation>
    </message>
    <message>
        <source>sender “%1”, recipient “%2”</source>
        <translation>émetteur «&#xa0;%1&#xa0;», destinataire «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>group %1, %2</source>
        <translation>groupe %1, %2</translation>
    </message>
    <message>
        <source>sends and listens</source>
        <translation>émet et écoute</translation>
    </message>
    <message>
        <source>listens</source>
        <translation>écoute</translation>
    </message>
    <message>
        <source>Pre-shared key</source>
        <translation>Clé partagée</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificat</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>À la main</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>À partir de %1</translation>
    </message>
    <message>
        <source>Within %1 (%2)</source>
        <translation>Dans la plage %1 (%2)</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Aussitôt</translation>
    </message>
    <message>
        <source>Sending the image: %1% delivered.</source>
        <translation>Envoi de l’image&#xa0;: %1 % livrés.</translation>
    </message>
    <message>
        <source>Outside the allowed hours. Sending goes on %1.</source>
        <translation>Hors des heures permises. L’envoi reprend %1.</translation>
    </message>
    <message>
        <source>The image is in place. Activation begins %1.</source>
        <translation>L’image est en place. L’activation commence %1.</translation>
    </message>
    <message>
        <source>The image is in place, and waits for you to activate it.</source>
        <translation>L’image est en place et attend que vous l’activiez.</translation>
    </message>
    <message>
        <source>%1 is soaking for another %2.</source>
        <translation>%1 est en rodage pour encore %2.</translation>
    </message>
    <message>
        <source>%1 is done. The next wave waits for your approval.</source>
        <translation>%1&#xa0;: terminé. La vague suivante attend votre approbation.</translation>
    </message>
    <message>
        <source>All are done. Devices that match later are taken in.</source>
        <translation>Tous ont terminé. Les appareils qui correspondront plus tard seront intégrés.</translation>
    </message>
    <message>
        <source>%1 is being activated.</source>
        <translation>%1&#xa0;: activation en cours.</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 octets</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Matériel</translation>
    </message>
    <message>
        <source>Sub-hardware</source>
        <translation>Sous-matériel</translation>
    </message>
    <message>
        <source>Built</source>
        <translation>Compilée</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Commit</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Indicateurs</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Noyau</translation>
    </message>
    <message>
        <source>Sub-kernel</source>
        <translation>Sous-noyau</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signature</translation>
    </message>
    <message>
        <source>%1, not checked</source>
        <translation>%1, non vérifiée</translation>
    </message>
    <message>
        <source>Header CRC</source>
        <translation>CRC de l’en-tête</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Correct</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>SHA-256</source>
        <translation>SHA-256</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>Réception</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prêt</translation>
    </message>
    <message>
        <source>Activating</source>
        <translation>Activation</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>Réussi</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignoré</translation>
    </message>
    <message>
        <source>Canary</source>
        <translation>Pilote</translation>
    </message>
    <message>
        <source>Wave %1</source>
        <translation>Vague %1</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>Halted</source>
        <translation>Arrêté</translation>
    </message>
    <message>
        <source>Aborting</source>
        <translation>Abandon en cours</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Abandonné</translation>
    </message>
    <message>
        <source>Waiting for you</source>
        <translation>Vous attend</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Planifié</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>%1 About %2 to go.</source>
        <translation>%1 Encore environ %2.</translation>
    </message>
    <message>
        <source>Nothing is sent, and loads still to come are cancelled.</source>
        <translation>Rien n’est envoyé, et les chargements à venir sont annulés.</translation>
    </message>
    <message>
        <source>A canary failed, so no other device is activated.</source>
        <translation>Un appareil pilote a échoué&#xa0;; aucun autre n’est donc activé.</translation>
    </message>
    <message>
        <source>More than %1% failed, so no other device is activated.</source>
        <translation>Plus de %1 % ont échoué&#xa0;; aucun autre appareil n’est donc activé.</translation>
    </message>
    <message numerus="yes">
        <source>Cancelling, or following to its end, the load of %Ln device(s).</source>
        <translation>
            <numerusform>Annulation, ou suivi jusqu’au bout, du chargement de %Ln appareil.</numerusform>
            <numerusform>Annulation, ou suivi jusqu’au bout, du chargement de %Ln appareils.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 succeeded, %2 failed, %3 skipped.</source>
        <translation>%1 réussis, %2 en échec, %3 ignorés.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln canary(s)</source>
        <translation>
            <numerusform>%Ln pilote</numerusform>
            <numerusform>%Ln pilotes</numerusform>
        </translation>
    </message>
    <message>
        <source>Soak for %1</source>
        <translation>Rodage de %1</translation>
    </message>
    <message>
        <source>Wait for approval</source>
        <translation>Attendre l’approbation</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Later matches</source>
        <translation>Correspondances futures</translation>
    </message>
    <message>
        <source>Taken in</source>
        <translation>Intégrées</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Livraison</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Vagues</translation>
    </message>
    <message>
        <source>Between waves</source>
        <translation>Entre les vagues</translation>
    </message>
    <message>
        <source>Halts</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>If a canary fails, or more than %1%</source>
        <translation>Si un pilote échoue, ou plus de %1 %</translation>
    </message>
    <message>
        <source>If more than %1% fail</source>
        <translation>Si plus de %1 % échouent</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>Activation</translation>
    </message>
    <message>
        <source>%1 to come back · %2 for one that is down</source>
        <translation>%1 pour revenir · %2 pour un appareil en panne</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Secours</translation>
    </message>
    <message>
        <source>The image that each runs now</source>
        <translation>L’image que chacun exécute</translation>
    </message>
    <message>
        <source>Will be updated</source>
        <translation>Seront mis à jour</translation>
    </message>
    <message>
        <source>Waited for, then skipped</source>
        <translation>Attendus, puis ignorés</translation>
    </message>
    <message>
        <source>Already current</source>
        <translation>Déjà à jour</translation>
    </message>
    <message>
        <source>Left out: they report this image as running</source>
        <translation>Omis&#xa0;: ils déclarent exécuter cette image</translation>
    </message>
    <message>
        <source>Wrong hardware</source>
        <translation>Autre matériel</translation>
    </message>
    <message>
        <source>Left out: %1, not %2</source>
        <translation>Omis&#xa0;: %1, et non %2</translation>
    </message>
    <message>
        <source>In another rollout</source>
        <translation>Dans un autre déploiement</translation>
    </message>
    <message>
        <source>Left out: in rollout %1</source>
        <translation>Omis&#xa0;: dans le déploiement %1</translation>
    </message>
    <message>
        <source>Left out: they have never registered</source>
        <translation>Omis&#xa0;: ils ne se sont jamais enregistrés</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln PAN(s), %2 by multicast</source>
        <translation>
            <numerusform>%1 dans %Ln PAN, %2 en multicast</numerusform>
            <numerusform>%1 dans %Ln PAN, %2 en multicast</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>About %1, of which %2 carry the image&apos;s %3 blocks</source>
        <translation>Environ %1, dont %2 portent les %3 blocs de l’image</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Transfert</translation>
    </message>
    <message>
        <source>About %1 at %2% loss, until %3</source>
        <translation>Environ %1 à %2 % de perte, jusqu’à %3</translation>
    </message>
    <message>
        <source>In about %1, %2</source>
        <translation>Dans environ %1, %2</translation>
    </message>
    <message>
        <source>After you activate it</source>
        <translation>Après votre activation</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un nombre</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Bytes in hex</source>
        <translation>Octets en hexadécimal</translation>
    </message>
    <message>
        <source>An IP address</source>
        <translation>Une adresse IP</translation>
    </message>
    <message>
        <source>%1; several with commas</source>
        <translation>%1&#xa0;; plusieurs avec des virgules</translation>
    </message>
    <message>
        <source>This machine&apos;s clock has jumped from %1 to %2. If that is wrong, devices reject the service&apos;s signatures and scheduled rollouts keep the wrong time.</source>
        <translation>L’horloge de cette machine a sauté de %1 à %2. Si c’est une erreur, les appareils rejettent les signatures du service et les déploiements planifiés suivent la mauvaise heure.</translation>
    </message>
    <message>
        <source>So much happened at once that %1 events were left out.</source>
        <translation>Tant de choses sont arrivées à la fois que %1 événements ont été omis.</translation>
    </message>
    <message>
        <source>%1 is down.</source>
        <translation>%1 est en panne.</translation>
    </message>
    <message numerus="yes">
        <source>PAN %1 is silent, with %Ln device(s). Check its border router.</source>
        <translation>
            <numerusform>Le PAN %1 est muet, avec %Ln appareil. Vérifiez son routeur de bordure.</numerusform>
            <numerusform>Le PAN %1 est muet, avec %Ln appareils. Vérifiez son routeur de bordure.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Relay %1 is down, and cuts off %Ln device(s).</source>
        <translation>
            <numerusform>Le relais %1 est en panne et coupe %Ln appareil.</numerusform>
            <numerusform>Le relais %1 est en panne et coupe %Ln appareils.</numerusform>
        </translation>
    </message>
    <message>
        <source>There can be at most %1 alarm rules.</source>
        <translation>Il peut y avoir au plus %1 règles d’alarme.</translation>
    </message>
    <message>
        <source>A rule needs a filter, such as rssi&lt;-90.</source>
        <translation>Une règle exige un filtre, comme rssi&lt;-90.</translation>
    </message>
    <message>
        <source>%1: %2 matches %3.</source>
        <translation>%1&#xa0;: %2 correspond à %3.</translation>
    </message>
    <message>
        <source>%1 has missed three reports.</source>
        <translation>%1 a manqué trois rapports.</translation>
    </message>
    <message>
        <source>%1 has rebooted.</source>
        <translation>%1 a redémarré.</translation>
    </message>
    <message>
        <source>%1 at %2 was refused: it is not in the inventory.</source>
        <translation>%1 sur %2 a été refusé&#xa0;: il n’est pas dans l’inventaire.</translation>
    </message>
    <message>
        <source>%1 has registered for the first time.</source>
        <translation>%1 s’est enregistré pour la première fois.</translation>
    </message>
    <message>
        <source>%1 has registered again: %2.</source>
        <translation>%1 s’est réenregistré&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 has registered again.</source>
        <translation>%1 s’est réenregistré.</translation>
    </message>
    <message>
        <source>%1 is up again.</source>
        <translation>%1 est de nouveau en ligne.</translation>
    </message>
    <message>
        <source>%1 has a new parent, %2.</source>
        <translation>%1 a un nouveau parent, %2.</translation>
    </message>
    <message>
        <source>which is not in the inventory</source>
        <translation>qui n’est pas dans l’inventaire</translation>
    </message>
    <message>
        <source>Assign a rule set</source>
        <translation>Attribuer un jeu de règles</translation>
    </message>
    <message numerus="yes">
        <source>Rule set of %Ln device(s)</source>
        <translation>
            <numerusform>Jeu de règles de %Ln appareil</numerusform>
            <numerusform>Jeu de règles de %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Attribuer</translation>
    </message>
    <message>
        <source>Every device without another set</source>
        <translation>Tout appareil sans autre jeu</translation>
    </message>
    <message>
        <source>The devices that match a filter now</source>
        <translation>Les appareils qui correspondent maintenant à un filtre</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Pour</translation>
    </message>
    <message>
        <source>The group %1</source>
        <translation>Le groupe %1</translation>
    </message>
    <message>
        <source>The devices must hold the same rules, or what they compress cannot be read. Those that do not compress are not affected.</source>
        <translation>Les appareils doivent avoir les mêmes règles, sinon ce qu’ils compressent est illisible. Ceux qui ne compressent pas ne sont pas touchés.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Text, or hex after 0x</source>
        <translation>Du texte, ou de l’hexadécimal après 0x</translation>
    </message>
    <message>
        <source>Authority</source>
        <translation>Autorité</translation>
    </message>
    <message>
        <source>A PEM file: who signed the server&apos;s certificate</source>
        <translation>Un fichier PEM&#xa0;: qui a signé le certificat du serveur</translation>
    </message>
    <message>
        <source>Own certificate</source>
        <translation>Certificat propre</translation>
    </message>
    <message>
        <source>If the server asks for one</source>
        <translation>Si le serveur en demande un</translation>
    </message>
    <message>
        <source>Its private key</source>
        <translation>Sa clé privée</translation>
    </message>
    <message>
        <source>Master secret</source>
        <translation>Secret maître</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hexa</translation>
    </message>
    <message>
        <source>Master salt</source>
        <translation>Sel maître</translation>
    </message>
    <message>
        <source>Hex; may be empty</source>
        <translation>Hexa&#xa0;; peut être vide</translation>
    </message>
    <message>
        <source>ID context</source>
        <translation>Contexte d’ID</translation>
    </message>
    <message>
        <source>Hex; empty for none</source>
        <translation>Hexa&#xa0;; vide pour aucun</translation>
    </message>
    <message>
        <source>Sender ID</source>
        <translation>ID d’émetteur</translation>
    </message>
    <message>
        <source>This side&apos;s, in hex</source>
        <translation>Celui de ce côté, en hexa</translation>
    </message>
    <message>
        <source>Recipient ID</source>
        <translation>ID de destinataire</translation>
    </message>
    <message>
        <source>The other side&apos;s, in hex</source>
        <translation>Celui de l’autre côté, en hexa</translation>
    </message>
    <message>
        <source>%1: it must be pairs of hex digits.</source>
        <translation>%1&#xa0;: il faut des paires de chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Proxy uses it for</source>
        <translation>Le proxy l’utilise pour</translation>
    </message>
    <message>
        <source>Networks, such as 2001:db8::/32</source>
        <translation>Des réseaux, comme 2001:db8::/32</translation>
    </message>
    <message>
        <source>Clients may use it at this service</source>
        <translation>Les clients peuvent l’utiliser auprès de ce service</translation>
    </message>
    <message>
        <source>Credentials</source>
        <translation>Identifiants</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Usage</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Certificats</translation>
    </message>
    <message>
        <source>OSCORE context</source>
        <translation>Contexte OSCORE</translation>
    </message>
    <message>
        <source>New OSCORE group…</source>
        <translation>Nouveau groupe OSCORE…</translation>
    </message>
    <message>
        <source>OSCORE group from a file…</source>
        <translation>Groupe OSCORE depuis un fichier…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Rekey…</source>
        <translation>Renouveler les clés…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Keys for probes, observations, the proxy and the service&apos;s own endpoint. A secret is never shown again.</source>
        <translation>Clés pour les sondes, les observations, le proxy et le point d’accès du service. Un secret n’est plus jamais affiché.</translation>
    </message>
    <message>
        <source>Remove “%1”?</source>
        <translation>Supprimer «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Its secret is gone with it.</source>
        <translation>Son secret disparaît avec lui.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>New OSCORE group</source>
        <translation>Nouveau groupe OSCORE</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>What the devices can verify.</source>
        <translation>Ce que les appareils savent vérifier.</translation>
    </message>
    <message>
        <source>Optional: where clients are told to get the keys</source>
        <translation>Facultatif&#xa0;: où les clients sont invités à obtenir les clés</translation>
    </message>
    <message>
        <source>Import an OSCORE group</source>
        <translation>Importer un groupe OSCORE</translation>
    </message>
    <message>
        <source>Export for the group&apos;s members</source>
        <translation>Exporter pour les membres du groupe</translation>
    </message>
    <message>
        <source>Rekey “%1”?</source>
        <translation>Renouveler les clés de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Its group observations start again, and no member can read them until it has the new file.</source>
        <translation>Ses observations de groupe recommencent, et aucun membre ne peut les lire avant d’avoir le nouveau fichier.</translation>
    </message>
    <message>
        <source>Rekey</source>
        <translation>Renouveler</translation>
    </message>
    <message>
        <source>Save this view</source>
        <translation>Enregistrer cette vue</translation>
    </message>
    <message>
        <source>Save this view…</source>
        <translation>Enregistrer cette vue…</translation>
    </message>
    <message>
        <source>Replication</source>
        <translation>Réplication</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>No upstream</source>
        <translation>Aucun amont</translation>
    </message>
    <message>
        <source>No Meshdeck follows it</source>
        <translation>Aucun Meshdeck ne le suit</translation>
    </message>
    <message>
        <source>A replica, which follows the changes</source>
        <translation>Une réplique, qui suit les changements</translation>
    </message>
    <message>
        <source>This directory is off</source>
        <translation>Cet annuaire est désactivé</translation>
    </message>
    <message>
        <source>This directory, %1</source>
        <translation>Cet annuaire, %1</translation>
    </message>
    <message>
        <source>Meshdeck alarm</source>
        <translation>Alarme Meshdeck</translation>
    </message>
    <message>
        <source>Threshold alarms</source>
        <translation>Alarmes de seuil</translation>
    </message>
    <message>
        <source>Save the rule</source>
        <translation>Enregistrer la règle</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>Supprimer cette règle</translation>
    </message>
    <message>
        <source>A device raises an alarm when two reports in a row match a rule, and clears it when two do not.</source>
        <translation>Un appareil déclenche une alarme quand deux rapports de suite correspondent à une règle, et la lève quand deux n’y correspondent pas.</translation>
    </message>
    <message>
        <source>Weak signal</source>
        <translation>Signal faible</translation>
    </message>
    <message>
        <source>When devices may restart with the new image. You can change it on the calendar.</source>
        <translation>Quand les appareils peuvent redémarrer avec la nouvelle image. Modifiable dans le calendrier.</translation>
    </message>
    <message>
        <source>At once, as soon as they hold the image</source>
        <translation>Aussitôt qu’ils ont l’image</translation>
    </message>
    <message>
        <source>Write the window like Mon-Fri 01:00-04:00.</source>
        <translation>Écrivez la plage comme Mon-Fri 01:00-04:00.</translation>
    </message>
    <message>
        <source>Times are in %1. Activation is expected to begin %2.</source>
        <translation>Les heures sont en %1. L’activation devrait commencer %2.</translation>
    </message>
    <message>
        <source>The image is expected to be in place %1.</source>
        <translation>L’image devrait être en place %1.</translation>
    </message>
    <message>
        <source>From a time</source>
        <translation>À partir d’une heure</translation>
    </message>
    <message>
        <source>First have each device keep its present image as the backup</source>
        <translation>Faire d’abord garder à chaque appareil son image actuelle en secours</translation>
    </message>
    <message>
        <source>How the image travels. Devices keep running their present one meanwhile.</source>
        <translation>Comment l’image voyage. Les appareils gardent entre-temps leur image actuelle.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Taille de bloc</translation>
    </message>
    <message>
        <source>In bytes, up to 832.</source>
        <translation>En octets, jusqu’à 832.</translation>
    </message>
    <message>
        <source>Packets a second</source>
        <translation>Paquets par seconde</translation>
    </message>
    <message>
        <source>Allowed hours</source>
        <translation>Heures permises</translation>
    </message>
    <message>
        <source>Such as 22:00-06:00 or Sat,Sun 00:00-24:00.</source>
        <translation>Par exemple 22:00-06:00 ou Sat,Sun 00:00-24:00.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>Of these hours, and of the activation.</source>
        <translation>Pour ces heures et pour l’activation.</translation>
    </message>
    <message>
        <source>Expected loss</source>
        <translation>Perte attendue</translation>
    </message>
    <message>
        <source>Only for the prediction.</source>
        <translation>Seulement pour la prévision.</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Prévision</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Toujours</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Choose the image to roll out, or drop its file here.</source>
        <translation>Choisissez l’image à déployer, ou déposez ici son fichier.</translation>
    </message>
    <message>
        <source>Add image…</source>
        <translation>Ajouter une image…</translation>
    </message>
    <message>
        <source>The library is empty. Add an image first.</source>
        <translation>La bibliothèque est vide. Ajoutez d’abord une image.</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Rien n’a encore été envoyé.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Cibles</translation>
    </message>
    <message>
        <source>Devices that do not need the image, or cannot take it, are left out.</source>
        <translation>Les appareils qui n’ont pas besoin de l’image, ou ne peuvent pas la prendre, sont omis.</translation>
    </message>
    <message numerus="yes">
        <source>The %Ln selected device(s)</source>
        <translation>
            <numerusform>%Ln appareil sélectionné</numerusform>
            <numerusform>%Ln appareils sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>A filter</source>
        <translation>Un filtre</translation>
    </message>
    <message>
        <source>There is no group yet.</source>
        <translation>Il n’y a pas encore de groupe.</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Groupe %1</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>Étiquette %1</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>Un groupe</translation>
    </message>
    <message>
        <source>Every device; or such as label:north firmware&lt;6.9</source>
        <translation>Tous&#xa0;; ou par exemple label:north firmware&lt;6.9</translation>
    </message>
    <message>
        <source>Also take in devices that match later</source>
        <translation>Intégrer aussi les appareils qui correspondront plus tard</translation>
    </message>
    <message>
        <source>Devices restart with the new image a wave at a time, the mesh&apos;s leaves first.</source>
        <translation>Les appareils redémarrent avec la nouvelle image une vague à la fois, les feuilles du maillage d’abord.</translation>
    </message>
    <message>
        <source>Canaries</source>
        <translation>Appareils pilotes</translation>
    </message>
    <message>
        <source>They go first. If one fails, the rollout halts.</source>
        <translation>Ils passent en premier. Si l’un échoue, le déploiement s’arrête.</translation>
    </message>
    <message>
        <source>Then, up to</source>
        <translation>Puis, jusqu’à</translation>
    </message>
    <message>
        <source>Percentages of the targets.</source>
        <translation>Pourcentages des cibles.</translation>
    </message>
    <message>
        <source>Halt above</source>
        <translation>Arrêter au-delà de</translation>
    </message>
    <message>
        <source>Soak time</source>
        <translation>Durée de rodage</translation>
    </message>
    <message>
        <source>Wait if down</source>
        <translation>Attente si en panne</translation>
    </message>
    <message>
        <source>Then it is skipped. The waves go on meanwhile.</source>
        <translation>Ensuite il est ignoré. Les vagues continuent entre-temps.</translation>
    </message>
    <message>
        <source>The threshold</source>
        <translation>Le seuil</translation>
    </message>
    <message>
        <source>Devices in each wave: %1</source>
        <translation>Appareils par vague&#xa0;: %1</translation>
    </message>
    <message>
        <source>Wait for my approval between waves</source>
        <translation>Attendre mon approbation entre les vagues</translation>
    </message>
    <message>
        <source>A path, such as /sensors/temp</source>
        <translation>Un chemin, comme /sensors/temp</translation>
    </message>
    <message>
        <source>Asking the device for its resources…</source>
        <translation>Demande de ses ressources à l’appareil…</translation>
    </message>
    <message numerus="yes">
        <source>The device lists %Ln resource(s), those that can be observed first.</source>
        <translation>
            <numerusform>L’appareil liste %Ln ressource, les observables d’abord.</numerusform>
            <numerusform>L’appareil liste %Ln ressources, les observables d’abord.</numerusform>
        </translation>
    </message>
    <message>
        <source>The device lists no resources: %1</source>
        <translation>L’appareil ne liste aucune ressource&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: “%2” is not a whole number.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>Observe a resource</source>
        <translation>Observer une ressource</translation>
    </message>
    <message>
        <source>Observe a resource of %1</source>
        <translation>Observer une ressource de %1</translation>
    </message>
    <message>
        <source>Observe</source>
        <translation>Observer</translation>
    </message>
    <message>
        <source>URI</source>
        <translation>URI</translation>
    </message>
    <message>
        <source>None; or a proxy&apos;s URI</source>
        <translation>Aucun&#xa0;; ou l’URI d’un proxy</translation>
    </message>
    <message>
        <source>Group OSCORE</source>
        <translation>Group OSCORE</translation>
    </message>
    <message>
        <source>Then no other group is joined.</source>
        <translation>Aucun autre groupe n’est alors rejoint.</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Interface</translation>
    </message>
    <message>
        <source>For multicast; the one that leads to the server</source>
        <translation>Pour le multicast&#xa0;; celle qui mène au serveur</translation>
    </message>
    <message>
        <source>Group data</source>
        <translation>Données du groupe</translation>
    </message>
    <message>
        <source>Optional: a file that was handed over, to listen without registering</source>
        <translation>Facultatif&#xa0;: un fichier remis, pour écouter sans s’enregistrer</translation>
    </message>
    <message>
        <source>Publish a value</source>
        <translation>Publier une valeur</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Publier</translation>
    </message>
    <message>
        <source>Text; for CBOR, write JSON</source>
        <translation>Du texte&#xa0;; pour CBOR, écrivez du JSON</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Fresh for</source>
        <translation>Fraîche pendant</translation>
    </message>
    <message>
        <source>Seconds; it is sent again in time.</source>
        <translation>Secondes&#xa0;; elle est renvoyée à temps.</translation>
    </message>
    <message>
        <source>Multicast group</source>
        <translation>Groupe multicast</translation>
    </message>
    <message>
        <source>As in the settings; or such as [ff05::fd]:5683</source>
        <translation>Comme dans les réglages&#xa0;; ou par exemple [ff05::fd]:5683</translation>
    </message>
    <message>
        <source>As set</source>
        <translation>Comme réglé</translation>
    </message>
    <message>
        <source>Observers; 0 for always.</source>
        <translation>Observateurs&#xa0;; 0 pour toujours.</translation>
    </message>
    <message>
        <source>Observers then need OSCORE or DTLS.</source>
        <translation>Les observateurs ont alors besoin d’OSCORE ou de DTLS.</translation>
    </message>
    <message>
        <source>No device can reach it yet: give the CoAP endpoint an address in the settings.</source>
        <translation>Aucun appareil ne peut encore l’atteindre&#xa0;: donnez une adresse au point d’accès CoAP dans les réglages.</translation>
    </message>
    <message>
        <source>Analyse captures</source>
        <translation>Analyser des captures</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyser</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Ajouter des fichiers…</translation>
    </message>
    <message>
        <source>Nearer the client</source>
        <translation>Plus près du client</translation>
    </message>
    <message>
        <source>One pcap or pcapng file, or several from points along a path, in their order from client to server. Their clocks need not agree.</source>
        <translation>Un fichier pcap ou pcapng, ou plusieurs pris le long d’un chemin, dans l’ordre du client au serveur. Leurs horloges peuvent différer.</translation>
    </message>
    <message>
        <source>Alarm raised</source>
        <translation>Alarme déclenchée</translation>
    </message>
    <message>
        <source>Alarm cleared</source>
        <translation>Alarme levée</translation>
    </message>
    <message>
        <source>The peer signals level %1</source>
        <translation>Le pair signale le niveau %1</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number of 0 or more.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas un nombre positif ou nul.</translation>
    </message>
    <message>
        <source>Measure a path</source>
        <translation>Mesurer un chemin</translation>
    </message>
    <message numerus="yes">
        <source>Measure the path to %Ln device(s)</source>
        <translation>
            <numerusform>Mesurer le chemin vers %Ln appareil</numerusform>
            <numerusform>Mesurer le chemin vers %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>/c/22, the device&apos;s uptime</source>
        <translation>/c/22, le temps de marche de l’appareil</translation>
    </message>
    <message>
        <source>0: square and spin bits</source>
        <translation>0&#xa0;: bits carré et spin</translation>
    </message>
    <message>
        <source>1: combined bit</source>
        <translation>1&#xa0;: bit combiné</translation>
    </message>
    <message>
        <source>Measure end to end, with the option that is safe to forward</source>
        <translation>Mesurer de bout en bout, avec l’option sûre à relayer</translation>
    </message>
    <message>
        <source>Option outside</source>
        <translation>Option à l’extérieur</translation>
    </message>
    <message>
        <source>Option inside</source>
        <translation>Option à l’intérieur</translation>
    </message>
    <message>
        <source>Option inside and outside</source>
        <translation>Option à l’intérieur et à l’extérieur</translation>
    </message>
    <message>
        <source>Loss in %; as in the settings</source>
        <translation>Perte en %&#xa0;; comme réglé</translation>
    </message>
    <message>
        <source>Delay in ms; as in the settings</source>
        <translation>Délai en ms&#xa0;; comme réglé</translation>
    </message>
    <message>
        <source>Milliseconds, at least. A request waits for the one before it.</source>
        <translation>Millisecondes, au moins. Une requête attend la précédente.</translation>
    </message>
    <message>
        <source>Alarm at</source>
        <translation>Alarme à</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Perte</translation>
    </message>
    <message>
        <source>New token</source>
        <translation>Nouveau jeton</translation>
    </message>
    <message>
        <source>Copy the token</source>
        <translation>Copier le jeton</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Remote access is off</source>
        <translation>L’accès distant est désactivé</translation>
    </message>
    <message>
        <source>Viewer: looks, and changes nothing</source>
        <translation>Lecteur&#xa0;: regarde, sans rien changer</translation>
    </message>
    <message>
        <source>Operator: works with devices</source>
        <translation>Opérateur&#xa0;: agit sur les appareils</translation>
    </message>
    <message>
        <source>Admin: also settings, keys and tokens</source>
        <translation>Admin&#xa0;: aussi les réglages, clés et jetons</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Jetons</translation>
    </message>
    <message>
        <source>A console or command on another machine signs in with one. Only its digest is stored.</source>
        <translation>Une console ou une commande sur une autre machine s’en sert pour se connecter. Seule son empreinte est conservée.</translation>
    </message>
    <message>
        <source>New token…</source>
        <translation>Nouveau jeton…</translation>
    </message>
    <message>
        <source>Revoke…</source>
        <translation>Révoquer…</translation>
    </message>
    <message>
        <source>Revoke “%1”?</source>
        <translation>Révoquer «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Its connections end at once.</source>
        <translation>Ses connexions cessent aussitôt.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Révoquer</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Services</translation>
    </message>
    <message>
        <source>Services that share a PostgreSQL database are one manager: one leads, and the others follow it and can take over. On SQLite there is only this one, and the list is empty.</source>
        <translation>Les services qui partagent une base PostgreSQL forment un seul gestionnaire&#xa0;: l’un mène, les autres le suivent et peuvent le relayer. Sur SQLite, il n’y a que celui-ci, et la liste est vide.</translation>
    </message>
    <message>
        <source>Drain…</source>
        <translation>Vider…</translation>
    </message>
    <message>
        <source>Drain “%1”?</source>
        <translation>Vider «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will register at another service.</source>
        <translation>
            <numerusform>%Ln appareil s’enregistrera auprès d’un autre service.</numerusform>
            <numerusform>%Ln appareils s’enregistreront auprès d’un autre service.</numerusform>
        </translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>Vider</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message>
        <source>Replace the signing key</source>
        <translation>Remplacer la clé de signature</translation>
    </message>
    <message>
        <source>Make the next key</source>
        <translation>Créer la prochaine clé</translation>
    </message>
    <message>
        <source>The next public key.</source>
        <translation>La prochaine clé publique.</translation>
    </message>
    <message>
        <source>Check the devices</source>
        <translation>Vérifier les appareils</translation>
    </message>
    <message>
        <source>Show those without it</source>
        <translation>Voir ceux qui ne l’ont pas</translation>
    </message>
    <message>
        <source>Switch…</source>
        <translation>Basculer…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Abandonner…</translation>
    </message>
    <message>
        <source>2. Check which devices hold it. They get the label next-key, and what it has signed.</source>
        <translation>2. Vérifiez quels appareils l’ont. Ils reçoivent l’étiquette next-key, et ce qu’elle a signé.</translation>
    </message>
    <message>
        <source>3. Switch to it once all hold it, or discard it.</source>
        <translation>3. Basculez dessus quand tous l’ont, ou abandonnez-la.</translation>
    </message>
    <message>
        <source>Known to hold it: %1. Not known to: %2.</source>
        <translation>L’ont avec certitude&#xa0;: %1. Non confirmés&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Discard the next key?</source>
        <translation>Abandonner la prochaine clé&#xa0;?</translation>
    </message>
    <message>
        <source>Sign everything with the next key?</source>
        <translation>Tout signer avec la prochaine clé&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off.</source>
        <translation>
            <numerusform>%Ln appareil risque d’être coupé.</numerusform>
            <numerusform>%Ln appareils risquent d’être coupés.</numerusform>
        </translation>
    </message>
    <message>
        <source>No device is cut off.</source>
        <translation>Aucun appareil n’est coupé.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Basculer</translation>
    </message>
    <message>
        <source>These are the first %1 packets. A filter searches the whole file.</source>
        <translation>Voici les %1 premiers paquets. Un filtre parcourt tout le fichier.</translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation>Choisir le fichier…</translation>
    </message>
    <message>
        <source>C array</source>
        <translation>Tableau C</translation>
    </message>
    <message>
        <source>Form of the key</source>
        <translation>Forme de la clé</translation>
    </message>
    <message>
        <source>Public key</source>
        <translation>Clé publique</translation>
    </message>
    <message>
        <source>Copy the key</source>
        <translation>Copier la clé</translation>
    </message>
    <message>
        <source>BUILT IN</source>
        <translation>INTÉGRÉ</translation>
    </message>
    <message>
        <source>MATCHES</source>
        <translation>CORRESPOND À</translation>
    </message>
    <message>
        <source>There is no profile “%1”.</source>
        <translation>Il n’y a pas de profil «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>What each kind of device does, and so what is safe to send it</source>
        <translation>Ce que fait chaque type d’appareil, et donc ce qu’on peut lui envoyer sans risque</translation>
    </message>
    <message>
        <source>List the profiles, in the order in which they are tried</source>
        <translation>Lister les profils dans l’ordre où ils sont essayés</translation>
    </message>
    <message>
        <source>Show a profile&apos;s values</source>
        <translation>Afficher les valeurs d’un profil</translation>
    </message>
    <message>
        <source>Add or change a profile; a new one begins as the cautious one</source>
        <translation>Ajouter ou modifier un profil&#xa0;; un nouveau part du profil prudent</translation>
    </message>
    <message>
        <source>Remove a profile, or your changes to one that is built in</source>
        <translation>Supprimer un profil, ou vos modifications d’un profil intégré</translation>
    </message>
    <message>
        <source>Wait after each wave; with 0, not even the canaries soak</source>
        <translation>Attente après chaque vague&#xa0;; avec 0, même les pilotes n’ont pas de rodage</translation>
    </message>
    <message>
        <source>Follow the draft, Cisco&apos;s agent or one of its ports</source>
        <translation>Suivre le brouillon, l’agent de Cisco ou l’un de ses portages</translation>
    </message>
    <message>
        <source>“%1” is not a path such as /csmp.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un chemin tel que /csmp.</translation>
    </message>
    <message>
        <source>The service&apos;s base path</source>
        <translation>Le chemin de base du service</translation>
    </message>
    <message>
        <source>The devices&apos; base path</source>
        <translation>Le chemin de base des appareils</translation>
    </message>
    <message>
        <source>Devices that join no group hear multicast too</source>
        <translation>Les appareils qui ne rejoignent aucun groupe entendent aussi le multicast</translation>
    </message>
    <message>
        <source>Saved the profile %1: %2.</source>
        <translation>Profil %1 enregistré&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Removed the profile %1.</source>
        <translation>Profil %1 supprimé.</translation>
    </message>
    <message>
        <source>A relay in front of it is silent, so it is waited for.</source>
        <translation>Un relais en amont est muet, donc l’appareil est attendu.</translation>
    </message>
    <message>
        <source>It ran the new image, but kept restarting during the soak.</source>
        <translation>Il exécutait la nouvelle image, mais a redémarré sans cesse pendant le rodage.</translation>
    </message>
    <message>
        <source>It was told to load, and a relay in front of it was silent for the whole wait.</source>
        <translation>Il devait charger, et un relais en amont est resté muet pendant toute l’attente.</translation>
    </message>
    <message>
        <source>Blocks have %1 bytes, since %2 is not safe with the profiles of the targets.</source>
        <translation>Les blocs font %1 octets, car %2 n’est pas sûr avec les profils des cibles.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with slots too small for the image</source>
        <translation>
            <numerusform>%Ln appareil aux emplacements trop petits pour l’image</numerusform>
            <numerusform>%Ln appareils aux emplacements trop petits pour l’image</numerusform>
        </translation>
    </message>
    <message>
        <source>The cautious profile cannot be changed. Add a profile that names your devices.</source>
        <translation>Le profil prudent ne peut pas être modifié. Ajoutez un profil qui désigne vos appareils.</translation>
    </message>
    <message>
        <source>A profile needs a hardware ID, a maker or a model by which its devices are known.</source>
        <translation>Un profil a besoin d’un ID matériel, d’un fabricant ou d’un modèle pour reconnaître ses appareils.</translation>
    </message>
    <message>
        <source>“%1” cannot be matched. Give up to 128 characters, with a * only at the end.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être comparé. Donnez jusqu’à 128 caractères, avec un * seulement à la fin.</translation>
    </message>
    <message>
        <source>The smallest and the largest block must be in that order, from %1 to %2 bytes.</source>
        <translation>Le plus petit et le plus grand bloc doivent être dans cet ordre, de %1 à %2 octets.</translation>
    </message>
    <message>
        <source>A device that completes at the last block needs a size that does not divide the file. Leave %1 bytes between the smallest and the largest block.</source>
        <translation>Un appareil qui termine au dernier bloc exige une taille qui ne divise pas le fichier. Laissez %1 octets entre le plus petit et le plus grand bloc.</translation>
    </message>
    <message>
        <source>An image has at least one block.</source>
        <translation>Une image a au moins un bloc.</translation>
    </message>
    <message>
        <source>There can be at most %1 profiles.</source>
        <translation>Il peut y avoir au plus %1 profils.</translation>
    </message>
    <message>
        <source>The profile “%1” is built in, and cannot be removed.</source>
        <translation>Le profil «&#xa0;%1&#xa0;» est intégré et ne peut pas être supprimé.</translation>
    </message>
    <message>
        <source>A base path is like /csmp, with up to 32 letters, digits and . _ ~ - /.</source>
        <translation>Un chemin de base ressemble à /csmp, avec jusqu’à 32 lettres, chiffres et . _ ~ - /.</translation>
    </message>
    <message>
        <source>The draft reserves the base path /o.</source>
        <translation>Le brouillon réserve le chemin de base /o.</translation>
    </message>
    <message>
        <source>It must be a URL such as coap://[2001:db8::1]:61628, or off.</source>
        <translation>Ce doit être une URL telle que coap://[2001:db8::1]:61628, ou off.</translation>
    </message>
    <message>
        <source>The database %1 holds a damaged profile. %2</source>
        <translation>La base de données %1 contient un profil endommagé. %2</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>Rejet</translation>
    </message>
    <message>
        <source>Rollout</source>
        <translation>Déploiement</translation>
    </message>
    <message>
        <source>%1 to %2 bytes</source>
        <translation>%1 à %2 octets</translation>
    </message>
    <message>
        <source>the last one last</source>
        <translation>le dernier en dernier</translation>
    </message>
    <message>
        <source>each is answered</source>
        <translation>chacun reçoit une réponse</translation>
    </message>
    <message>
        <source>Hardware ID</source>
        <translation>ID matériel</translation>
    </message>
    <message>
        <source>Those of these three that are given must all match.</source>
        <translation>Ceux de ces trois qui sont donnés doivent correspondre.</translation>
    </message>
    <message>
        <source>A * at the end stands for any rest.</source>
        <translation>Un * final remplace n’importe quelle suite.</translation>
    </message>
    <message>
        <source>Keeps load times</source>
        <translation>Respecte l’heure de chargement</translation>
    </message>
    <message>
        <source>It restarts at the time given, and answers within a=.</source>
        <translation>Il redémarre à l’heure donnée et répond dans le délai a=.</translation>
    </message>
    <message>
        <source>Honours GroupMatch</source>
        <translation>Respecte GroupMatch</translation>
    </message>
    <message>
        <source>It ignores what is multicast to other groups.</source>
        <translation>Il ignore le multicast destiné à d’autres groupes.</translation>
    </message>
    <message>
        <source>Answers every block</source>
        <translation>Répond à chaque bloc</translation>
    </message>
    <message>
        <source>It posts a notice for each block that it hears.</source>
        <translation>Il envoie un avis pour chaque bloc entendu.</translation>
    </message>
    <message>
        <source>Completes at the last block</source>
        <translation>Termine au dernier bloc</translation>
    </message>
    <message>
        <source>It then calls the image complete, whatever it lacks.</source>
        <translation>Il déclare alors l’image complète, quoi qu’il manque.</translation>
    </message>
    <message>
        <source>Follows redirects</source>
        <translation>Suit les redirections</translation>
    </message>
    <message>
        <source>In the answer to its registration.</source>
        <translation>Dans la réponse à son enregistrement.</translation>
    </message>
    <message>
        <source>Reports its real topology</source>
        <translation>Indique sa vraie topologie</translation>
    </message>
    <message>
        <source>Its parent and PAN are not constants.</source>
        <translation>Son parent et son PAN ne sont pas des constantes.</translation>
    </message>
    <message>
        <source>Smallest block</source>
        <translation>Plus petit bloc</translation>
    </message>
    <message>
        <source>In bytes.</source>
        <translation>En octets.</translation>
    </message>
    <message>
        <source>Largest block</source>
        <translation>Plus grand bloc</translation>
    </message>
    <message>
        <source>Most blocks</source>
        <translation>Blocs au plus</translation>
    </message>
    <message>
        <source>Of one image.</source>
        <translation>Pour une image.</translation>
    </message>
    <message>
        <source>Slot size</source>
        <translation>Taille d’emplacement</translation>
    </message>
    <message>
        <source>In bytes; 0 if it is not known.</source>
        <translation>En octets&#xa0;; 0 si elle est inconnue.</translation>
    </message>
    <message>
        <source>Mesh interface</source>
        <translation>Interface du maillage</translation>
    </message>
    <message>
        <source>Its ifIndex; 0 for the one that it names itself.</source>
        <translation>Son ifIndex&#xa0;; 0 pour celle qu’il indique lui-même.</translation>
    </message>
    <message>
        <source>Vendor TLV layout</source>
        <translation>Format des TLV fabricant</translation>
    </message>
    <message>
        <source>In what it is sent: agent or draft.</source>
        <translation>Dans ce qui lui est envoyé&#xa0;: agent ou draft.</translation>
    </message>
    <message>
        <source>A profile has no “%1”. It has %2.</source>
        <translation>Un profil n’a pas de «&#xa0;%1&#xa0;». Il a %2.</translation>
    </message>
    <message>
        <source>“%1” is neither agent nor draft.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni agent ni draft.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>By unicast, seconds ahead</source>
        <translation>En unicast, quelques secondes avant</translation>
    </message>
    <message>
        <source>Up to an hour ahead, also by multicast</source>
        <translation>Jusqu’à une heure avant, aussi en multicast</translation>
    </message>
    <message>
        <source>By unicast, up to an hour ahead</source>
        <translation>En unicast, jusqu’à une heure avant</translation>
    </message>
    <message>
        <source>Every other device</source>
        <translation>Tout autre appareil</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Chargements</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Topology</source>
        <translation>Topologie</translation>
    </message>
    <message>
        <source>Constants, not measurements</source>
        <translation>Des constantes, pas des mesures</translation>
    </message>
    <message>
        <source>%1 · Loads: %2</source>
        <translation>%1 · Chargements&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 has soaked, and waits to hear from %Ln device(s).</source>
        <translation>
            <numerusform>%1 a fini son rodage et attend des nouvelles de %Ln appareil.</numerusform>
            <numerusform>%1 a fini son rodage et attend des nouvelles de %Ln appareils.</numerusform>
        </translation>
    </message>
    <message>
        <source>No device is armed.</source>
        <translation>Aucun appareil n’est armé.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) still armed may restart.</source>
        <translation>
            <numerusform>%Ln appareil est encore armé et peut redémarrer.</numerusform>
            <numerusform>%Ln appareils sont encore armés et peuvent redémarrer.</numerusform>
        </translation>
    </message>
    <message>
        <source>No service is running to tell the armed devices. Start one now, or they will restart as planned.</source>
        <translation>Aucun service ne tourne pour prévenir les appareils armés. Démarrez-en un maintenant, sinon ils redémarreront comme prévu.</translation>
    </message>
    <message>
        <source>This is in force, but it is not stored yet. Keep the service running until it is. %1</source>
        <translation>C’est en vigueur, mais pas encore enregistré. Laissez le service tourner d’ici là. %1</translation>
    </message>
    <message>
        <source>Canaries soak for at least a report interval</source>
        <translation>Rodage des pilotes d’au moins un intervalle de rapport</translation>
    </message>
    <message>
        <source>Too small</source>
        <translation>Trop petits</translation>
    </message>
    <message>
        <source>Left out: the image does not fit the slots of their profile</source>
        <translation>Exclus&#xa0;: l’image ne tient pas dans les emplacements de leur profil</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>About %1 from devices</source>
        <translation>Environ %1 des appareils</translation>
    </message>
    <message>
        <source>Soaks</source>
        <translation>Rodages</translation>
    </message>
    <message>
        <source>About %1 in all; each lasts until its devices have reported after it</source>
        <translation>Environ %1 au total&#xa0;; chacun dure jusqu’au rapport suivant de ses appareils</translation>
    </message>
    <message>
        <source>Rollout %1, %2, has halted. %3</source>
        <translation>Le déploiement %1, %2, s’est arrêté. %3</translation>
    </message>
    <message>
        <source>Rollout %1, %2, waits for approval of its next wave.</source>
        <translation>Le déploiement %1, %2, attend l’approbation de sa prochaine vague.</translation>
    </message>
    <message>
        <source>%1 rejected an answer because it was a CoAP error.</source>
        <translation>%1 a rejeté une réponse parce que c’était une erreur CoAP.</translation>
    </message>
    <message>
        <source>%1 rejected an answer because of its signature or its dates. Check the device&apos;s public key and its clock.</source>
        <translation>%1 a rejeté une réponse à cause de sa signature ou de ses dates. Vérifiez la clé publique et l’horloge de l’appareil.</translation>
    </message>
    <message>
        <source>%1 rejected these TLVs: %2.</source>
        <translation>%1 a rejeté ces TLV&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 rejected an answer with the code %2.</source>
        <translation>%1 a rejeté une réponse avec le code %2.</translation>
    </message>
    <message>
        <source>Device profile</source>
        <translation>Profil d’appareil</translation>
    </message>
    <message>
        <source>Device profiles</source>
        <translation>Profils d’appareils</translation>
    </message>
    <message>
        <source>A profile says what a kind of device does, and so what is safe to send it. A device has the first one that matches it.</source>
        <translation>Un profil dit ce que fait un type d’appareil, et donc ce qu’on peut lui envoyer sans risque. Un appareil a le premier qui lui correspond.</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (intégré)</translation>
    </message>
    <message>
        <source>Remove the profile %1?</source>
        <translation>Supprimer le profil %1&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will have the next profile that matches.</source>
        <translation>
            <numerusform>%Ln appareil aura le prochain profil qui correspond.</numerusform>
            <numerusform>%Ln appareils auront le prochain profil qui correspond.</numerusform>
        </translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Correspond à</translation>
    </message>
    <message>
        <source>New profile…</source>
        <translation>Nouveau profil…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Of failures, in the waves so far. No more are at risk at once.</source>
        <translation>D’échecs dans les vagues ouvertes. Pas davantage ne sont risqués à la fois.</translation>
    </message>
    <message>
        <source>After each wave, and then until its devices have reported. With 0, not even the canaries soak.</source>
        <translation>Après chaque vague, puis jusqu’au rapport de ses appareils. Avec 0, même les pilotes n’ont pas de rodage.</translation>
    </message>
    <message>
        <source>Only the canaries</source>
        <translation>Seulement les pilotes</translation>
    </message>
    <message>
        <source>In any letter case.</source>
        <translation>Sans tenir compte de la casse.</translation>
    </message>
    <message>
        <source>Meshdeck %1 has started on the database %2.</source>
        <translation>Meshdeck %1 a démarré sur la base de données %2.</translation>
    </message>
    <message>
        <source>Meshdeck is stopping.</source>
        <translation>Meshdeck s’arrête.</translation>
    </message>
    <message>
        <source>A sign-in from %1 was refused. %2 Refused so far: %3.</source>
        <translation>Une connexion depuis %1 a été refusée. %2 Refus jusqu’ici&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Rollout %1 is paused.</source>
        <translation>Le déploiement %1 est en pause.</translation>
    </message>
    <message>
        <source>Rollout %1 has halted. %2</source>
        <translation>Le déploiement %1 s’est arrêté. %2</translation>
    </message>
    <message>
        <source>Rollout %1 is being aborted.</source>
        <translation>Le déploiement %1 est en cours d’abandon.</translation>
    </message>
    <message>
        <source>Rollout %1 is aborted.</source>
        <translation>Le déploiement %1 est abandonné.</translation>
    </message>
    <message>
        <source>Rollout %1 is running, at wave %2.</source>
        <translation>Le déploiement %1 est en cours, à la vague %2.</translation>
    </message>
    <message>
        <source>Devices: %1. Succeeded: %2. Failed: %3.</source>
        <translation>Appareils&#xa0;: %1. Réussites&#xa0;: %2. Échecs&#xa0;: %3.</translation>
    </message>
    <message>
        <source>This service is a follower now.</source>
        <translation>Ce service est désormais un suiveur.</translation>
    </message>
    <message>
        <source>Changes are stored again.</source>
        <translation>Les modifications sont de nouveau enregistrées.</translation>
    </message>
    <message>
        <source>OUT OF SYNC</source>
        <translation>DÉSYNCHRONISÉS</translation>
    </message>
    <message>
        <source>List the groups, and how many of their devices are out of sync</source>
        <translation>Lister les groupes et le nombre de leurs appareils désynchronisés</translation>
    </message>
    <message>
        <source>List the devices pending approval</source>
        <translation>Lister les appareils en attente d’approbation</translation>
    </message>
    <message>
        <source>Admit devices that are pending approval</source>
        <translation>Admettre des appareils en attente d’approbation</translation>
    </message>
    <message>
        <source>Push their groups&apos; configuration to devices now</source>
        <translation>Envoyer maintenant aux appareils la configuration de leurs groupes</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Empreinte du certificat</translation>
    </message>
    <message>
        <source>Pending approval</source>
        <translation>En attente d’approbation</translation>
    </message>
    <message>
        <source>A fingerprint is the SHA-256 of the service&apos;s certificate, in 64 hex digits.</source>
        <translation>Une empreinte est le SHA-256 du certificat du service, en 64 chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>%1 is not pending approval. Add it to the inventory instead.</source>
        <translation>%1 n’est pas en attente d’approbation. Ajoutez-le plutôt à l’inventaire.</translation>
    </message>
    <message>
        <source>In sync.</source>
        <translation>Synchronisé.</translation>
    </message>
    <message>
        <source>Follower</source>
        <translation>Suiveur</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Push configuration</source>
        <translation>Envoyer la configuration</translation>
    </message>
    <message>
        <source>Uplink, to here</source>
        <translation>Montant, jusqu’ici</translation>
    </message>
    <message>
        <source>Uplink to proxy</source>
        <translation>Montant vers le proxy</translation>
    </message>
    <message>
        <source>Uplink</source>
        <translation>Montant</translation>
    </message>
    <message>
        <source>Downlink, to here</source>
        <translation>Descendant, jusqu’ici</translation>
    </message>
    <message>
        <source>Downlink from proxy</source>
        <translation>Descendant depuis le proxy</translation>
    </message>
    <message>
        <source>Downlink</source>
        <translation>Descendant</translation>
    </message>
    <message numerus="yes">
        <source>Waiting for %Ln unreachable device(s), for up to %1.</source>
        <translation>
            <numerusform>Attente de %Ln appareil injoignable, jusqu’à %1.</numerusform>
            <numerusform>Attente de %Ln appareils injoignables, jusqu’à %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>Délais</translation>
    </message>
    <message>
        <source>Reboot timeout</source>
        <translation>Délai de redémarrage</translation>
    </message>
    <message>
        <source>Multicast threshold</source>
        <translation>Seuil de multidiffusion</translation>
    </message>
    <message>
        <source>%1 dBm forward, %2 reverse</source>
        <translation>%1 dBm aller, %2 retour</translation>
    </message>
    <message>
        <source>A device that is not back by then has failed.</source>
        <translation>Un appareil qui n’est pas revenu d’ici là a échoué.</translation>
    </message>
    <message>
        <source>The service was busy until after the request&apos;s deadline, and has not carried it out.</source>
        <translation>Le service était occupé jusqu&apos;après l&apos;échéance de la requête et ne l&apos;a pas exécutée.</translation>
    </message>
    <message>
        <source>%1 (by default %2)</source>
        <translation>%1 (par défaut %2)</translation>
    </message>
    <message>
        <source>Explain each setting, with its range and default</source>
        <translation>Expliquer chaque réglage, avec sa plage et sa valeur par défaut</translation>
    </message>
    <message>
        <source>Other machines</source>
        <translation>Autres machines</translation>
    </message>
    <message>
        <source>Spread devices</source>
        <translation>Répartir</translation>
    </message>
    <message>
        <source>Redirects devices, to give the services on one database equal shares.</source>
        <translation>Redirige des appareils pour donner des parts égales aux services d&apos;une même base.</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmes</translation>
    </message>
    <message>
        <source>Alarm webhook</source>
        <translation>Webhook d’alarme</translation>
    </message>
    <message>
        <source>Each alarm is posted to this URL as JSON; or off.</source>
        <translation>Chaque alarme est envoyée en JSON à cette URL&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>For consoles with a token, such as [::]:61629; or off.</source>
        <translation>Pour les consoles munies d’un jeton, comme [::]:61629&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Plain HTTP without a token, such as 127.0.0.1:9628; or off.</source>
        <translation>HTTP simple sans jeton, comme 127.0.0.1:9628&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adresses</translation>
    </message>
    <message>
        <source>CSMP</source>
        <translation>CSMP</translation>
    </message>
    <message>
        <source>Where devices register and report. [::]:61628 is every IPv6 and IPv4 address.</source>
        <translation>Là où les appareils s&apos;enregistrent et envoient leurs rapports. [::]:61628 désigne toute adresse IPv6 et IPv4.</translation>
    </message>
    <message>
        <source>Standard CoAP</source>
        <translation>CoAP standard</translation>
    </message>
    <message>
        <source>For the directory, published values and the proxy, such as [::]:5683; or off.</source>
        <translation>Pour l&apos;annuaire, les valeurs publiées et le proxy, par exemple [::]:5683&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>CoAP with DTLS</source>
        <translation>CoAP avec DTLS</translation>
    </message>
    <message>
        <source>Such as [::]:5684, for accepted pre-shared keys; or off.</source>
        <translation>Par exemple [::]:5684, pour les clés partagées acceptées&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>SCHC</source>
        <translation>SCHC</translation>
    </message>
    <message>
        <source>Such as [::]:23628, for devices that compress; or off.</source>
        <translation>Par exemple [::]:23628, pour les appareils qui compressent&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Resource directory</source>
        <translation>Annuaire de ressources</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>Répliquer</translation>
    </message>
    <message>
        <source>The base URIs of up to 16 directories to copy, with spaces between them; or off.</source>
        <translation>Les URI de base de 16 annuaires à copier au plus, séparés par des espaces&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Cache only</source>
        <translation>Cache seulement</translation>
    </message>
    <message>
        <source>Directories whose lookups are forwarded and cached, without a copy; or off.</source>
        <translation>Annuaires dont les recherches sont transmises et mises en cache, sans copie&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Registrations here, and from each upstream.</source>
        <translation>Enregistrements ici, et de chaque amont.</translation>
    </message>
    <message>
        <source>Tell lifetimes</source>
        <translation>Durées de vie</translation>
    </message>
    <message>
        <source>Whether endpoint lookups have lt and lt-age.</source>
        <translation>Si les recherches de points d&apos;accès contiennent lt et lt-age.</translation>
    </message>
    <message>
        <source>Only if asked</source>
        <translation>Seulement sur demande</translation>
    </message>
    <message>
        <source>Register at</source>
        <translation>S’enregistrer sur</translation>
    </message>
    <message>
        <source>here; or the URI that devices are sent to.</source>
        <translation>here&#xa0;; ou l’URI où les appareils sont envoyés.</translation>
    </message>
    <message>
        <source>Devices and admission</source>
        <translation>Appareils et admission</translation>
    </message>
    <message>
        <source>Admit</source>
        <translation>Admettre</translation>
    </message>
    <message>
        <source>Which devices may register. Refused ones wait on the overview.</source>
        <translation>Quels appareils peuvent s&apos;enregistrer. Ceux qui sont refusés attendent dans la vue d&apos;ensemble.</translation>
    </message>
    <message>
        <source>Only devices in the inventory</source>
        <translation>Seulement l’inventaire</translation>
    </message>
    <message>
        <source>Any device (for a lab)</source>
        <translation>Tout appareil (en labo)</translation>
    </message>
    <message>
        <source>Device port</source>
        <translation>Port des appareils</translation>
    </message>
    <message>
        <source>Where devices take requests: a port, source for the one they send from, or auto.</source>
        <translation>Où les appareils reçoivent les requêtes&#xa0;: un port, source pour celui d&apos;où ils émettent, ou auto.</translation>
    </message>
    <message>
        <source>Base path</source>
        <translation>Chemin de base</translation>
    </message>
    <message>
        <source>In front of the service&apos;s /r and /c, such as /csmp. A lone / is none.</source>
        <translation>Devant /r et /c du service, par exemple /csmp. Un / seul signifie aucun.</translation>
    </message>
    <message>
        <source>Device base path</source>
        <translation>Chemin de base des appareils</translation>
    </message>
    <message>
        <source>In front of the devices&apos; /c. A lone / is none.</source>
        <translation>Devant /c des appareils. Un / seul signifie aucun.</translation>
    </message>
    <message>
        <source>Redirect to</source>
        <translation>Rediriger vers</translation>
    </message>
    <message>
        <source>Another manager&apos;s URL, for devices whose profile follows redirects; or off.</source>
        <translation>L’URL d’un autre gestionnaire, pour les appareils dont le profil suit les redirections&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Where each PAN hears multicast, such as 101=ff03::fc%eth0. A * stands for every other PAN.</source>
        <translation>Où chaque PAN reçoit le multicast, par exemple 101=ff03::fc%eth0. Un * désigne tout autre PAN.</translation>
    </message>
    <message>
        <source>Answer timeout</source>
        <translation>Délai de réponse</translation>
    </message>
    <message>
        <source>For each of a request&apos;s three attempts. A device that has been slower gets more.</source>
        <translation>Pour chacune des trois tentatives d&apos;une requête. Un appareil qui a été plus lent obtient davantage.</translation>
    </message>
    <message>
        <source>Clock tolerance</source>
        <translation>Tolérance d’horloge</translation>
    </message>
    <message>
        <source>How far off a device&apos;s clock may be. A signature holds, and could be replayed, for that long.</source>
        <translation>L&apos;écart admis pour l&apos;horloge d&apos;un appareil. Une signature reste valable, et rejouable, pendant cette durée.</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Rapports</translation>
    </message>
    <message>
        <source>Report every</source>
        <translation>Rapport tous les</translation>
    </message>
    <message>
        <source>A device is Down after three missed reports.</source>
        <translation>Un appareil est en panne après trois rapports manqués.</translation>
    </message>
    <message>
        <source>Report TLVs</source>
        <translation>TLV du rapport</translation>
    </message>
    <message>
        <source>Up to 15, by name or number.</source>
        <translation>Jusqu’à 15, par nom ou numéro.</translation>
    </message>
    <message>
        <source>A second, smaller report; or off.</source>
        <translation>Un second rapport, plus petit&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Heartbeat TLVs</source>
        <translation>TLV du signal de vie</translation>
    </message>
    <message>
        <source>Group observations</source>
        <translation>Observations de groupe</translation>
    </message>
    <message>
        <source>For published values, such as [ff05::fd%eth0]:5683; or off.</source>
        <translation>Pour les valeurs publiées, comme [ff05::fd%eth0]:5683&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>So many observers of one value; 0 for always.</source>
        <translation>Ce nombre d’observateurs d’une valeur&#xa0;; 0 pour toujours.</translation>
    </message>
    <message>
        <source>The least time between two notifications of a value.</source>
        <translation>Le délai minimal entre deux notifications d’une valeur.</translation>
    </message>
    <message>
        <source>Count sample size</source>
        <translation>Échantillon du comptage</translation>
    </message>
    <message>
        <source>Confirmations asked for in a count, the draft&apos;s M. More are more exact.</source>
        <translation>Confirmations demandées par comptage, le M du brouillon. Plus il y en a, plus c’est exact.</translation>
    </message>
    <message>
        <source>Count timeout</source>
        <translation>Délai du comptage</translation>
    </message>
    <message>
        <source>How long a count waits for confirmations: the devices&apos; leisure plus a round trip.</source>
        <translation>Durée d&apos;attente des confirmations lors d&apos;un comptage&#xa0;: le délai (leisure) des appareils plus un aller-retour.</translation>
    </message>
    <message>
        <source>Count smoothing</source>
        <translation>Lissage du comptage</translation>
    </message>
    <message>
        <source>A count moves the estimate by one part in so many: the draft&apos;s dampener.</source>
        <translation>Un comptage déplace l’estimation d’une part sur autant&#xa0;: le dampener du brouillon.</translation>
    </message>
    <message>
        <source>Confirmation delay</source>
        <translation>Délai de confirmation</translation>
    </message>
    <message>
        <source>As a client, the longest wait before confirming: the draft&apos;s leisure.</source>
        <translation>En tant que client, l’attente maximale avant de confirmer&#xa0;: le leisure du brouillon.</translation>
    </message>
    <message>
        <source>How informative responses are written. Both forms are read.</source>
        <translation>Comment les réponses informatives sont écrites. Les deux formes sont lues.</translation>
    </message>
    <message>
        <source>Content format</source>
        <translation>Format de contenu</translation>
    </message>
    <message>
        <source>Of the informative response.</source>
        <translation>De la réponse informative.</translation>
    </message>
    <message>
        <source>Divider option</source>
        <translation>Option Divider</translation>
    </message>
    <message>
        <source>The number of Feedback-Divider.</source>
        <translation>Le numéro de Feedback-Divider.</translation>
    </message>
    <message>
        <source>Listen option</source>
        <translation>Option Listen</translation>
    </message>
    <message>
        <source>The number of Listen-To-Multicast-Responses.</source>
        <translation>Le numéro de Listen-To-Multicast-Responses.</translation>
    </message>
    <message>
        <source>Loss and delay</source>
        <translation>Perte et délai</translation>
    </message>
    <message>
        <source>Alarm at loss</source>
        <translation>Alarme de perte</translation>
    </message>
    <message>
        <source>In percent; or off.</source>
        <translation>En pour cent&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Alarm at delay</source>
        <translation>Alarme de délai</translation>
    </message>
    <message>
        <source>The median round trip, in milliseconds; or off.</source>
        <translation>L’aller-retour médian, en millisecondes&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>Loss levels</source>
        <translation>Niveaux de perte</translation>
    </message>
    <message>
        <source>Up to three for the event bits, in percent. The first is “degraded”.</source>
        <translation>Jusqu’à trois pour les bits d’événement, en pour cent. Le premier est «&#xa0;dégradé&#xa0;».</translation>
    </message>
    <message>
        <source>Delay levels</source>
        <translation>Niveaux de délai</translation>
    </message>
    <message>
        <source>Up to three for the event bits, in milliseconds.</source>
        <translation>Jusqu&apos;à trois pour les bits d&apos;événement, en millisecondes.</translation>
    </message>
    <message>
        <source>Block length</source>
        <translation>Longueur de bloc</translation>
    </message>
    <message>
        <source>Packets. Both ends of a flow must agree.</source>
        <translation>Paquets. Les deux bouts d’un flux doivent s’accorder.</translation>
    </message>
    <message>
        <source>Option number</source>
        <translation>Numéro d’option</translation>
    </message>
    <message>
        <source>The draft leaves it open.</source>
        <translation>Le projet de norme le laisse ouvert.</translation>
    </message>
    <message>
        <source>Safe to forward</source>
        <translation>Sûre à relayer</translation>
    </message>
    <message>
        <source>The number of the variant that passes any proxy.</source>
        <translation>Le numéro de la variante qui traverse tout proxy.</translation>
    </message>
    <message>
        <source>Proxy to</source>
        <translation>Proxy vers</translation>
    </message>
    <message>
        <source>The only networks that it forwards to, such as 2001:db8::/32.</source>
        <translation>Les seuls réseaux vers lesquels il relaie, comme 2001:db8::/32.</translation>
    </message>
    <message>
        <source>Next proxy</source>
        <translation>Proxy suivant</translation>
    </message>
    <message>
        <source>An address and port to send everything through; or off.</source>
        <translation>Une adresse et un port par où tout envoyer&#xa0;; ou off.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>“%1” is neither %2 nor %3.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est ni %2 ni %3.</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>%1 is empty, so this backup holds no fleet.</source>
        <translation>%1 est vide&#xa0;: cette sauvegarde ne contient donc aucun parc.</translation>
    </message>
    <message>
        <source>The database of %1 is missing or empty, though it has had one. Nothing has been changed. Put it back, or use `database restore --replace`. To begin with no devices and the same key, delete has-database and meshdeck.db* in that folder.</source>
        <translation>La base de données de %1 est absente ou vide, alors qu’il y en avait une. Rien n’a été modifié. Remettez-la en place, ou utilisez `database restore --replace`. Pour repartir sans appareils et avec la même clé, supprimez has-database et meshdeck.db* dans ce dossier.</translation>
    </message>
    <message>
        <source>A copy or a temporary file cannot be written: %1.</source>
        <translation>Une copie ou un fichier temporaire ne peut pas être écrit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Rollout %1, %2, was running and is now paused. Resume or abort it.</source>
        <translation>Le déploiement %1, %2, était en cours et est maintenant en pause. Reprenez-le ou abandonnez-le.</translation>
    </message>
    <message>
        <source>These tokens are valid, also if they have been revoked since the backup: %1.</source>
        <translation>Ces jetons sont valides, même s’ils ont été révoqués depuis la sauvegarde&#xa0;: %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Restored the backup of %1. Paused rollouts: %2. Valid tokens: %3.</source>
        <translation>Sauvegarde du %1 restaurée. Déploiements mis en pause&#xa0;: %2. Jetons valides&#xa0;: %3.</translation>
    </message>
    <message>
        <source>This token has %1 connections already.</source>
        <translation>Ce jeton a déjà %1 connexions.</translation>
    </message>
    <message>
        <source>The request cannot be passed to the leading service at the moment.</source>
        <translation>La requête ne peut pas être transmise au service meneur pour le moment.</translation>
    </message>
    <message>
        <source>Rollout %1 enrols devices by this group. Close its enrolment first.</source>
        <translation>Le déploiement %1 inscrit des appareils d’après ce groupe. Closez d’abord ses inscriptions.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln device(s): %1.</source>
        <translation>
            <numerusform>%Ln appareil exporté&#xa0;: %1.</numerusform>
            <numerusform>%Ln appareils exportés&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The request has no selection. For every device, give one with an empty filter.</source>
        <translation>La requête n’a pas de sélection. Pour tous les appareils, donnez-en une avec un filtre vide.</translation>
    </message>
    <message>
        <source>Watched all traffic.</source>
        <translation>Tout le trafic a été observé.</translation>
    </message>
    <message>
        <source>Watched the traffic of %1.</source>
        <translation>Le trafic de %1 a été observé.</translation>
    </message>
    <message>
        <source>%1 Further records of this kind are left out for up to ten minutes.</source>
        <translation>%1 Les entrées suivantes de ce type sont omises pendant dix minutes au plus.</translation>
    </message>
    <message>
        <source>Signed in from %1.</source>
        <translation>Connexion depuis %1.</translation>
    </message>
    <message>
        <source>A sign-in from %1 was refused. %2</source>
        <translation>Une connexion depuis %1 a été refusée. %2</translation>
    </message>
    <message>
        <source>Refused: %1. %2</source>
        <translation>Refusé&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>It had lost its lease on the database.</source>
        <translation>Il avait perdu son bail sur la base de données.</translation>
    </message>
    <message>
        <source>%1 alarms of the kind “%2” are open. Further devices raise none until some have cleared.</source>
        <translation>%1 alarmes du type «&#xa0;%2&#xa0;» sont ouvertes. Les autres appareils n’en déclenchent pas tant que certaines ne sont pas levées.</translation>
    </message>
    <message>
        <source>Two devices seem to have the EID of %1: reports come from %2 and %3 by turns.</source>
        <translation>Deux appareils semblent avoir l’EID de %1&#xa0;: les rapports viennent tour à tour de %2 et de %3.</translation>
    </message>
    <message>
        <source>%1 claims to report every %2 seconds. It is still judged by the interval that it had before.</source>
        <translation>%1 déclare envoyer un rapport toutes les %2 secondes. Il reste jugé sur son intervalle précédent.</translation>
    </message>
    <message>
        <source>%1 has reported %2 as %3. That is impossible, and is left out.</source>
        <translation>%1 a indiqué %3 pour %2. Cette valeur est impossible et n’est pas retenue.</translation>
    </message>
    <message>
        <source>The reported parents form a routing loop: %1.</source>
        <translation>Les parents indiqués forment une boucle de routage&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The service %1 has taken the lead from %2, which last led at %3.</source>
        <translation>Le service %1 a pris la tête à la place de %2, qui menait encore le %3.</translation>
    </message>
    <message>
        <source>The service has had to load the fleet again, and has dropped what it had not acknowledged. %1</source>
        <translation>Le service a dû recharger le parc et a abandonné ce qu’il n’avait pas confirmé. %1</translation>
    </message>
    <message>
        <source>The service has started after a crash or a power cut. It last ran at %1.</source>
        <translation>Le service a démarré après un plantage ou une coupure de courant. Il tournait encore le %1.</translation>
    </message>
    <message>
        <source>The service has started. It had been stopped since %1.</source>
        <translation>Le service a démarré. Il était arrêté depuis le %1.</translation>
    </message>
    <message>
        <source>The database has lost changes that it had acknowledged, as after a failover. Running rollouts have been paused. Check the last changes, above all to tokens and credentials.</source>
        <translation>La base de données a perdu des modifications qu’elle avait confirmées, comme après un basculement. Les déploiements en cours sont en pause. Vérifiez les dernières modifications, surtout des jetons et des identifiants.</translation>
    </message>
    <message>
        <source>The database has failed over to another server. No change is known to be lost.</source>
        <translation>La base de données a basculé sur un autre serveur. Aucune perte de modification n’est connue.</translation>
    </message>
    <message>
        <source>The service has stopped. Devices are not watched until it starts again.</source>
        <translation>Le service s’est arrêté. Les appareils ne sont pas surveillés jusqu’à son redémarrage.</translation>
    </message>
    <message>
        <source>The service %1 has lost the lead. Devices are not watched until one takes it.</source>
        <translation>Le service %1 ne mène plus. Les appareils ne sont pas surveillés tant qu’aucun ne prend la tête.</translation>
    </message>
    <message>
        <source>The service %1 has stopped. Devices are not watched until one takes the lead.</source>
        <translation>Le service %1 s’est arrêté. Les appareils ne sont pas surveillés tant qu’aucun ne prend la tête.</translation>
    </message>
    <message>
        <source>The service is overloaded, and keeps dropping datagrams. Outages are noticed later.</source>
        <translation>Le service est surchargé et ne cesse d’écarter des datagrammes. Les pannes sont remarquées plus tard.</translation>
    </message>
    <message>
        <source>The service could not keep up, and has dropped %1 datagrams.</source>
        <translation>Le service n’a pas pu suivre et a écarté %1 datagrammes.</translation>
    </message>
    <message>
        <source>The service %1 is not running. Start it, or take it off the list with `services forget`.</source>
        <translation>Le service %1 ne tourne pas. Démarrez-le, ou retirez-le de la liste avec `services forget`.</translation>
    </message>
    <message>
        <source>Nothing can be stored. %1</source>
        <translation>Rien ne peut être enregistré. %1</translation>
    </message>
    <message>
        <source>No device can be heard. %1</source>
        <translation>Aucun appareil ne peut être entendu. %1</translation>
    </message>
    <message>
        <source>Some history or events have not been stored. %1</source>
        <translation>Une partie de l’historique ou des événements n’a pas été enregistrée. %1</translation>
    </message>
    <message>
        <source>The alarm rule %1 cannot be applied. %2</source>
        <translation>La règle d’alarme %1 ne peut pas être appliquée. %2</translation>
    </message>
    <message>
        <source>%1: %2 devices match %3.</source>
        <translation>%1&#xa0;: %2 appareils correspondent à %3.</translation>
    </message>
    <message>
        <source>Another service has taken the lead, or the database has failed over.</source>
        <translation>Un autre service a pris la tête, ou la base de données a basculé.</translation>
    </message>
    <message>
        <source>The database %1 has refused a change: %2.</source>
        <translation>La base de données %1 a refusé une modification&#xa0;: %2.</translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation>le serveur ne répond pas</translation>
    </message>
    <message>
        <source>%1 is behind a pooler in transaction mode, which Meshdeck cannot use. Set pool_mode = session, or connect to the server itself.</source>
        <translation>%1 est derrière un pooler en mode transaction, que Meshdeck ne peut pas utiliser. Réglez pool_mode = session, ou connectez-vous au serveur lui-même.</translation>
    </message>
    <message>
        <source>Anomaly</source>
        <translation>Anomalie</translation>
    </message>
    <message>
        <source>Job %1 goes on: %2.</source>
        <translation>La tâche %1 continue&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Requests a second into each PAN (as many as it takes well)</source>
        <translation>Requêtes par seconde vers chaque PAN (autant qu’il en supporte)</translation>
    </message>
    <message>
        <source>How long to wait for devices that are Down or asleep, such as 2d</source>
        <translation>Durée d’attente des appareils en panne ou en veille, par exemple 2d</translation>
    </message>
    <message>
        <source>Commands to devices: those that wait, and those that are done</source>
        <translation>Commandes aux appareils&#xa0;: en attente et terminées</translation>
    </message>
    <message>
        <source>Cancel what one has not yet sent</source>
        <translation>Annuler ce qu’une tâche n’a pas encore envoyé</translation>
    </message>
    <message>
        <source>Packets a second into each PAN (as many as it takes well)</source>
        <translation>Paquets par seconde vers chaque PAN (autant qu’il en supporte)</translation>
    </message>
    <message>
        <source>The topology is unknown: all devices report the same parent, hops and signal.</source>
        <translation>La topologie est inconnue&#xa0;: tous les appareils indiquent le même parent, les mêmes sauts et le même signal.</translation>
    </message>
    <message>
        <source>The PANs: their health, airtime and settings</source>
        <translation>Les PAN&#xa0;: santé, temps d’émission et réglages</translation>
    </message>
    <message>
        <source>Set a PAN&apos;s name, radio, budget or multicast; an empty value unsets</source>
        <translation>Définir name, radio, budget ou multicast d’un PAN&#xa0;; une valeur vide efface</translation>
    </message>
    <message>
        <source>Rank a PAN&apos;s relays by the devices behind them</source>
        <translation>Classer les relais d’un PAN selon les appareils derrière eux</translation>
    </message>
    <message>
        <source>An ideal radio, or a shared one of 50 or 150 kbit/s</source>
        <translation>Une radio idéale, ou une radio partagée de 50 ou 150 kbit/s</translation>
    </message>
    <message>
        <source>The share of the leaves that listen once a minute</source>
        <translation>La part des feuilles qui écoutent une fois par minute</translation>
    </message>
    <message>
        <source>The share of the leaves that take another parent in an hour</source>
        <translation>La part des feuilles qui changent de parent en une heure</translation>
    </message>
    <message>
        <source>The seconds that joining takes, for each hop</source>
        <translation>Les secondes nécessaires pour rejoindre le réseau, par saut</translation>
    </message>
    <message>
        <source>The request to %1 was cancelled before it was sent.</source>
        <translation>La requête à %1 a été annulée avant son envoi.</translation>
    </message>
    <message>
        <source>“%1” is not a radio. Choose 50k, 150k, lab or auto.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une radio. Choisissez 50k, 150k, lab ou auto.</translation>
    </message>
    <message>
        <source>A budget is from 0.01 to 5,000 packets a second, or auto.</source>
        <translation>Un budget va de 0,01 à 5 000 paquets par seconde, ou vaut auto.</translation>
    </message>
    <message>
        <source>A PAN has the settings name, radio, budget and multicast.</source>
        <translation>Un PAN a les réglages name, radio, budget et multicast.</translation>
    </message>
    <message>
        <source>Several networks have the PAN ID %1. Name one of %2.</source>
        <translation>Plusieurs réseaux ont l’identifiant de PAN %1. Indiquez l’un de %2.</translation>
    </message>
    <message>
        <source>There is no PAN “%1”.</source>
        <translation>Il n’y a pas de PAN «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” stands for another PAN already.</source>
        <translation>«&#xa0;%1&#xa0;» désigne déjà un autre PAN.</translation>
    </message>
    <message>
        <source>Give one multicast address, such as ff03::1%tun0.</source>
        <translation>Indiquez une adresse multicast, par exemple ff03::1%tun0.</translation>
    </message>
    <message>
        <source>A command waits for at most 30 days.</source>
        <translation>Une commande attend 30 jours au plus.</translation>
    </message>
    <message>
        <source>There is no job %1. Only the last %2 are kept.</source>
        <translation>Il n’y a pas de tâche %1. Seules les %2 dernières sont conservées.</translation>
    </message>
    <message>
        <source>It is sent when the device next reports.</source>
        <translation>L’envoi aura lieu au prochain rapport de l’appareil.</translation>
    </message>
    <message>
        <source>The command expired before the device could be reached.</source>
        <translation>La commande a expiré avant que l’appareil soit joignable.</translation>
    </message>
    <message>
        <source>The service stopped as it sent this. The device may have obeyed.</source>
        <translation>Le service s’est arrêté pendant l’envoi. L’appareil a peut-être obéi.</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>Derrière</translation>
    </message>
    <message>
        <source>%1 waiting for the service to run</source>
        <translation>%1 en attente du démarrage du service</translation>
    </message>
    <message>
        <source>%1 waiting until %2</source>
        <translation>%1 en attente jusqu’au %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Reports arriving</source>
        <translation>Rapports reçus</translation>
    </message>
    <message>
        <source>Report load</source>
        <translation>Charge des rapports</translation>
    </message>
    <message>
        <source>Rollouts</source>
        <translation>Déploiements</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Configuration</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sondes</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Observations</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Found pace</source>
        <translation>Rythme trouvé</translation>
    </message>
    <message>
        <source>Not yet known</source>
        <translation>Pas encore connu</translation>
    </message>
    <message>
        <source>PAN ID</source>
        <translation>ID du PAN</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>Comme dans les réglages</translation>
    </message>
    <message>
        <source>Reports alone would take %1 of a %2 radio. Let the devices report less often.</source>
        <translation>Les rapports occuperaient à eux seuls %1 d’une radio de %2. Espacez les rapports des appareils.</translation>
    </message>
    <message>
        <source>Behind it</source>
        <translation>Derrière lui</translation>
    </message>
    <message>
        <source>With no other parent</source>
        <translation>Sans autre parent</translation>
    </message>
    <message>
        <source>%1, at about %2 packets a second with answers</source>
        <translation>%1, à environ %2 paquets par seconde, réponses comprises</translation>
    </message>
    <message>
        <source>at the pace that each PAN takes well</source>
        <translation>au rythme que chaque PAN supporte</translation>
    </message>
    <message>
        <source>%1 packets a second per PAN</source>
        <translation>%1 paquets par seconde par PAN</translation>
    </message>
    <message>
        <source>%1 · blocks of %2 bytes · %3</source>
        <translation>%1 · blocs de %2 octets · %3</translation>
    </message>
    <message>
        <source>Slowest PAN</source>
        <translation>PAN le plus lent</translation>
    </message>
    <message>
        <source>Into each PAN, and never above its budget.</source>
        <translation>Vers chaque PAN, sans dépasser son budget.</translation>
    </message>
    <message>
        <source>As many as it takes well</source>
        <translation>Autant qu’il en supporte</translation>
    </message>
    <message>
        <source>Disk use</source>
        <translation>Espace occupé</translation>
    </message>
    <message>
        <source>Room to grow</source>
        <translation>Espace restant</translation>
    </message>
    <message>
        <source>Growth a day</source>
        <translation>Croissance par jour</translation>
    </message>
    <message>
        <source>Full in</source>
        <translation>Plein dans</translation>
    </message>
    <message>
        <source>For the prediction, from 0 to 0.8 (as measured, or 0.1)</source>
        <translation>Pour la prévision, de 0 à 0.8 (valeur mesurée, sinon 0.1)</translation>
    </message>
    <message>
        <source>Values over time: of up to eight devices, a PAN, a group, a firmware version or a filter</source>
        <translation>Valeurs dans le temps&#xa0;: de huit appareils au plus, d’un PAN, d’un groupe, d’une version de micrologiciel ou d’un filtre</translation>
    </message>
    <message>
        <source>The time for one point; 1s gives every report</source>
        <translation>La durée d’un point&#xa0;; 1s donne chaque rapport</translation>
    </message>
    <message>
        <source>All reports of this PAN</source>
        <translation>Tous les rapports de ce PAN</translation>
    </message>
    <message>
        <source>All reports of this configuration group</source>
        <translation>Tous les rapports de ce groupe de configuration</translation>
    </message>
    <message>
        <source>All reports with this firmware version</source>
        <translation>Tous les rapports avec cette version de micrologiciel</translation>
    </message>
    <message>
        <source>The start, such as 2027-03-01, 2027-03-01 02:00 or -7d</source>
        <translation>Le début, par exemple 2027-03-01, 2027-03-01 02:00 ou -7d</translation>
    </message>
    <message>
        <source>The end, if it is not now</source>
        <translation>La fin, si ce n’est pas maintenant</translation>
    </message>
    <message>
        <source>Rows that are no worse than these, and are left out: %1.</source>
        <translation>Lignes omises, qui ne sont pas pires que celles-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Reports on a period</source>
        <translation>Bilans d’une période</translation>
    </message>
    <message numerus="yes">
        <source>PAN %1: %Ln node(s), of which %2 never registered.</source>
        <translation>
            <numerusform>PAN %1&#xa0;: %Ln nœud, dont %2 sans enregistrement.</numerusform>
            <numerusform>PAN %1&#xa0;: %Ln nœuds, dont %2 sans enregistrement.</numerusform>
        </translation>
    </message>
    <message>
        <source>Name the service with --connect, also if it runs on this machine.</source>
        <translation>Indiquez le service avec --connect, même s’il tourne sur cette machine.</translation>
    </message>
    <message>
        <source>The interval must be from 1 second to 5 minutes.</source>
        <translation>L’intervalle doit être compris entre 1 seconde et 5 minutes.</translation>
    </message>
    <message>
        <source>Run beside wsbrd, and tell the service its routing graph</source>
        <translation>Tourner à côté de wsbrd et transmettre son graphe de routage au service</translation>
    </message>
    <message>
        <source>system, session, or the address of a D-Bus</source>
        <translation>system, session ou l’adresse d’un D-Bus</translation>
    </message>
    <message>
        <source>Between two reports, up to 5m</source>
        <translation>Entre deux envois, jusqu’à 5m</translation>
    </message>
    <message>
        <source>Report once, and end</source>
        <translation>Transmettre une fois, puis quitter</translation>
    </message>
    <message>
        <source>List the nodes that have joined a PAN and never registered</source>
        <translation>Lister les nœuds qui ont rejoint un PAN sans jamais s’enregistrer</translation>
    </message>
    <message>
        <source>D-Bus cannot be reached: %1</source>
        <translation>D-Bus est injoignable&#xa0;: %1</translation>
    </message>
    <message>
        <source>wsbrd does not give %1: %2</source>
        <translation>wsbrd ne fournit pas %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>wsbrd gives %1 as the type %2, and not as %3.</source>
        <translation>wsbrd fournit %1 avec le type %2 au lieu de %3.</translation>
    </message>
    <message>
        <source>wsbrd does not join %1: %2</source>
        <translation>wsbrd ne rejoint pas %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Database limit</source>
        <translation>Limite de la base de données</translation>
    </message>
    <message>
        <source>An alarm comes before the database has so many GB. With 0, only a SQLite file&apos;s disk is watched.</source>
        <translation>Une alarme survient avant que la base n’atteigne autant de Go. Avec 0, seul le disque d’un fichier SQLite est surveillé.</translation>
    </message>
    <message>
        <source>The service does not know that kind of row.</source>
        <translation>Le service ne connaît pas ce type de ligne.</translation>
    </message>
    <message>
        <source>That would be over %1 points. Choose a longer step.</source>
        <translation>Cela ferait plus de %1 points. Choisissez un pas plus long.</translation>
    </message>
    <message>
        <source>Ask for devices, or for one PAN, group or firmware version.</source>
        <translation>Demandez des appareils, ou bien un seul PAN, groupe ou version de micrologiciel.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Keep every value</source>
        <translation>Garder chaque valeur</translation>
    </message>
    <message>
        <source>For so long, the charts can show each report.</source>
        <translation>Pendant cette durée, les graphiques peuvent montrer chaque rapport.</translation>
    </message>
    <message>
        <source>Keep hours</source>
        <translation>Garder les heures</translation>
    </message>
    <message>
        <source>For so long, they have each hour&apos;s minimum, mean and maximum.</source>
        <translation>Pendant cette durée, ils ont le minimum, la moyenne et le maximum de chaque heure.</translation>
    </message>
    <message>
        <source>Keep days</source>
        <translation>Garder les jours</translation>
    </message>
    <message>
        <source>The same for each day. Availability reaches back as far.</source>
        <translation>De même pour chaque jour. La disponibilité remonte aussi loin.</translation>
    </message>
    <message>
        <source>“%1” is not the IPv6 address of a node.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas l’adresse IPv6 d’un nœud.</translation>
    </message>
    <message>
        <source>A node has at most %1 parents.</source>
        <translation>Un nœud a au plus %1 parents.</translation>
    </message>
    <message>
        <source>A routing graph has at most %1 nodes.</source>
        <translation>Un graphe de routage a au plus %1 nœuds.</translation>
    </message>
    <message>
        <source>A PAN ID is at most 65,535, and a network&apos;s name has at most 32 bytes.</source>
        <translation>Un PAN ID vaut au plus 65 535, et le nom d’un réseau a au plus 32 octets.</translation>
    </message>
    <message>
        <source>The routing graph lacks the border router, which is the node without parents.</source>
        <translation>Il manque au graphe de routage le routeur de bordure, c’est-à-dire le nœud sans parent.</translation>
    </message>
    <message>
        <source>The service knows at most %1 PANs.</source>
        <translation>Le service connaît au plus %1 PAN.</translation>
    </message>
    <message>
        <source>the border router</source>
        <translation>le routeur de bordure</translation>
    </message>
    <message>
        <source>A time must be between the years 1970 and 2100.</source>
        <translation>Une date doit se situer entre les années 1970 et 2100.</translation>
    </message>
    <message>
        <source>The period must begin before it ends.</source>
        <translation>La période doit commencer avant de finir.</translation>
    </message>
    <message>
        <source>The database has room for only %1 MB more. Free some space, or keep less history.</source>
        <translation>La base de données n’a plus de place que pour %1 Mo. Libérez de l’espace ou gardez moins d’historique.</translation>
    </message>
    <message>
        <source>At its present growth, the database has no more room at about %1. Free some space, or keep less history.</source>
        <translation>À son rythme actuel, la base de données n’aura plus de place vers le %1. Libérez de l’espace ou gardez moins d’historique.</translation>
    </message>
    <message>
        <source>The database %1 holds damaged history. Restore it from a backup.</source>
        <translation>La base de données %1 contient un historique endommagé. Restaurez-la depuis une sauvegarde.</translation>
    </message>
    <message>
        <source>Converting the history: %1 of %2 parts are done.</source>
        <translation>Conversion de l’historique&#xa0;: %1 parties sur %2 sont faites.</translation>
    </message>
    <message>
        <source>The database file cannot be prepared to shrink. %1</source>
        <translation>Le fichier de la base ne peut pas être préparé à rétrécir. %1</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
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
        <translation>Routeur de bordure</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Dernier envoi</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>Sleepy</source>
        <translation>Dormant</translation>
    </message>
    <message>
        <source>Never registered</source>
        <translation>Jamais enregistrés</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Taux d’émission</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>The border router has stopped reporting. The tree is again the one that devices report.</source>
        <translation>Le routeur de bordure ne transmet plus rien. L’arbre est de nouveau celui que les appareils signalent.</translation>
    </message>
    <message>
        <source>In the inventory</source>
        <translation>Dans l’inventaire</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Every node that has joined has also registered.</source>
        <translation>Chaque nœud qui a rejoint le réseau s’est aussi enregistré.</translation>
    </message>
    <message>
        <source>Only the border router knows these. Run “meshdeck-cli border-router” beside it.</source>
        <translation>Seul le routeur de bordure les connaît. Lancez-y «&#xa0;meshdeck-cli border-router&#xa0;».</translation>
    </message>
    <message>
        <source>Automatic is multicast where that takes less airtime.</source>
        <translation>Automatique choisit le multicast là où il prend moins de temps d’antenne.</translation>
    </message>
    <message>
        <source>As measured, or else 10%</source>
        <translation>Valeur mesurée, sinon 10&#xa0;%</translation>
    </message>
    <message>
        <source>Also save it as a PDF</source>
        <translation>Enregistrer aussi en PDF</translation>
    </message>
    <message>
        <source>Also save it as CSV</source>
        <translation>Enregistrer aussi en CSV</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Outages, each with its cause and its devices</source>
        <translation>Les pannes, chacune avec sa cause et ses appareils</translation>
    </message>
    <message>
        <source>List the open incidents, the largest first</source>
        <translation>Lister les incidents ouverts, les plus grands d’abord</translation>
    </message>
    <message>
        <source>Also those that have ended</source>
        <translation>Aussi ceux qui sont terminés</translation>
    </message>
    <message>
        <source>The incidents of this storm</source>
        <translation>Les incidents de cette tempête</translation>
    </message>
    <message>
        <source>Show an incident, or save its crew sheet</source>
        <translation>Afficher un incident ou enregistrer sa fiche d’intervention</translation>
    </message>
    <message>
        <source>Add a note to an incident</source>
        <translation>Ajouter une note à un incident</translation>
    </message>
    <message>
        <source>Give an incident an owner</source>
        <translation>Donner un responsable à un incident</translation>
    </message>
    <message>
        <source>Show what has happened to a device, oldest first</source>
        <translation>Afficher ce qui est arrivé à un appareil, du plus ancien au plus récent</translation>
    </message>
    <message>
        <source>The newest this many (500)</source>
        <translation>Ce nombre parmi les plus récents (500)</translation>
    </message>
    <message>
        <source>Add a note to a device&apos;s timeline</source>
        <translation>Ajouter une note à la chronologie d’un appareil</translation>
    </message>
    <message numerus="yes">
        <source>Silence %1 covers %Ln device(s).</source>
        <translation>
            <numerusform>La mise en silence %1 couvre %Ln appareil.</numerusform>
            <numerusform>La mise en silence %1 couvre %Ln appareils.</numerusform>
        </translation>
    </message>
    <message>
        <source>Planned work, of which nobody is to be notified</source>
        <translation>Travaux prévus, dont personne ne doit être averti</translation>
    </message>
    <message>
        <source>Silence some devices for a time</source>
        <translation>Mettre des appareils en silence pour un temps</translation>
    </message>
    <message>
        <source>The start, if it is not now</source>
        <translation>Le début, si ce n’est pas maintenant</translation>
    </message>
    <message>
        <source>The end, such as 2027-03-01 06:00 or +4h</source>
        <translation>La fin, par exemple 2027-03-01 06:00 ou +4h</translation>
    </message>
    <message>
        <source>Only in these hours of each week, such as Tue 02:00-04:00</source>
        <translation>Seulement à ces heures de chaque semaine, par exemple Tue 02:00-04:00</translation>
    </message>
    <message>
        <source>The time zone, if it is not this machine&apos;s</source>
        <translation>Le fuseau horaire, si ce n’est pas celui de cette machine</translation>
    </message>
    <message>
        <source>List the silences</source>
        <translation>Lister les mises en silence</translation>
    </message>
    <message>
        <source>End a silence now</source>
        <translation>Terminer maintenant une mise en silence</translation>
    </message>
    <message>
        <source>The oldest, in place of the newest</source>
        <translation>Les plus anciens au lieu des plus récents</translation>
    </message>
    <message>
        <source>The share of the time in which devices were available</source>
        <translation>La part du temps où les appareils étaient disponibles</translation>
    </message>
    <message>
        <source>Availability reports that are sent by email</source>
        <translation>Rapports de disponibilité envoyés par e-mail</translation>
    </message>
    <message>
        <source>List the scheduled reports</source>
        <translation>Lister les rapports planifiés</translation>
    </message>
    <message>
        <source>Add or replace a scheduled report</source>
        <translation>Ajouter ou remplacer un rapport planifié</translation>
    </message>
    <message>
        <source>Email addresses, between commas</source>
        <translation>Adresses e-mail, séparées par des virgules</translation>
    </message>
    <message>
        <source>The time zone, if it is not the service&apos;s</source>
        <translation>Le fuseau horaire, si ce n’est pas celui du service</translation>
    </message>
    <message>
        <source>Also send the last whole period&apos;s report</source>
        <translation>Envoyer aussi le rapport de la dernière période complète</translation>
    </message>
    <message>
        <source>Stop sending a report</source>
        <translation>Ne plus envoyer un rapport</translation>
    </message>
    <message>
        <source>Webhooks and email addresses that are told of alarms</source>
        <translation>Webhooks et adresses e-mail avertis des alarmes</translation>
    </message>
    <message>
        <source>List the targets, and what waits for each</source>
        <translation>Lister les destinations et ce qui attend chacune</translation>
    </message>
    <message>
        <source>Add or replace a target</source>
        <translation>Ajouter ou remplacer une destination</translation>
    </message>
    <message>
        <source>A URL, or email addresses between commas</source>
        <translation>Une URL, ou des adresses e-mail séparées par des virgules</translation>
    </message>
    <message>
        <source>Send a test message</source>
        <translation>Envoyer un message de test</translation>
    </message>
    <message>
        <source>Delete a target</source>
        <translation>Supprimer une destination</translation>
    </message>
    <message>
        <source>After this time one branch loses its power for as long</source>
        <translation>Après ce délai, une branche perd le courant pour la même durée</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Surveiller</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Parc</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>Diagnostiquer</translation>
    </message>
    <message>
        <source>A note has from 1 to %1 characters of text.</source>
        <translation>Une note compte de 1 à %1 caractères de texte.</translation>
    </message>
    <message>
        <source>Added a note to incident %1.</source>
        <translation>Note ajoutée à l’incident %1.</translation>
    </message>
    <message>
        <source>Took the owner off incident %1.</source>
        <translation>Responsable retiré de l’incident %1.</translation>
    </message>
    <message>
        <source>Assigned incident %1 to %2.</source>
        <translation>Incident %1 attribué à %2.</translation>
    </message>
    <message>
        <source>Added silence %1 for %2: %3</source>
        <translation>Mise en silence %1 ajoutée pour %2 : %3</translation>
    </message>
    <message>
        <source>Ended silence %1.</source>
        <translation>Mise en silence %1 terminée.</translation>
    </message>
    <message>
        <source>Without power, in incident %1.</source>
        <translation>Sans courant, dans l’incident %1.</translation>
    </message>
    <message>
        <source>Cut off by its border router, in incident %1.</source>
        <translation>Isolé par son routeur de bordure, dans l’incident %1.</translation>
    </message>
    <message>
        <source>Its first missed report, in incident %1.</source>
        <translation>Son premier rapport manqué, dans l’incident %1.</translation>
    </message>
    <message>
        <source>Cut off by the power cut at %1, in incident %2.</source>
        <translation>Isolé par la coupure de courant à %1, dans l’incident %2.</translation>
    </message>
    <message>
        <source>Cut off by %1, in incident %2.</source>
        <translation>Isolé par %1, dans l’incident %2.</translation>
    </message>
    <message>
        <source>Note on incident %1: %2</source>
        <translation>Note sur l’incident %1 : %2</translation>
    </message>
    <message>
        <source>It must be a URL such as smtp://user:password@mail.example.org:587, or off.</source>
        <translation>Il faut une URL comme smtp://user:password@mail.example.org:587, ou off.</translation>
    </message>
    <message>
        <source>Give one address.</source>
        <translation>Donnez une seule adresse.</translation>
    </message>
    <message>
        <source>Mail server</source>
        <translation>Serveur de messagerie</translation>
    </message>
    <message>
        <source>For alarms and reports by email, such as smtp://mail.example.org:587; or off.</source>
        <translation>Pour les alarmes et rapports par e-mail, comme smtp://mail.example.org:587 ; ou off.</translation>
    </message>
    <message>
        <source>Mail sender</source>
        <translation>Expéditeur</translation>
    </message>
    <message>
        <source>The address that emails come from.</source>
        <translation>L’adresse d’où viennent les e-mails.</translation>
    </message>
    <message>
        <source>Notifications are not reaching %1: %2</source>
        <translation>Les notifications n’atteignent pas %1 : %2</translation>
    </message>
    <message>
        <source>The report %1 cannot be made. %2</source>
        <translation>Le rapport %1 ne peut pas être établi. %2</translation>
    </message>
    <message>
        <source>The service does not know that period or that kind of row.</source>
        <translation>Le service ne connaît pas cette période ou ce type de ligne.</translation>
    </message>
    <message>
        <source>There can be at most %1 scheduled reports.</source>
        <translation>Il peut y avoir au plus %1 rapports planifiés.</translation>
    </message>
    <message>
        <source>Only a running service sends reports. Start one first.</source>
        <translation>Seul un service en marche envoie des rapports. Démarrez-en un d’abord.</translation>
    </message>
    <message>
        <source>Scheduled the report %1 for %2.</source>
        <translation>Rapport %1 planifié pour %2.</translation>
    </message>
    <message>
        <source>Removed the scheduled report %1.</source>
        <translation>Rapport planifié %1 supprimé.</translation>
    </message>
    <message>
        <source>There is no scheduled report “%1”.</source>
        <translation>Il n’y a pas de rapport planifié « %1 ».</translation>
    </message>
    <message>
        <source>No mail server is set. Set `smtp`.</source>
        <translation>Aucun serveur de messagerie n’est défini. Réglez `smtp`.</translation>
    </message>
    <message>
        <source>That name stands for the setting `webhook` or for a scheduled report. Choose another.</source>
        <translation>Ce nom désigne le réglage `webhook` ou un rapport planifié. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>The service does not know that kind of target or that severity.</source>
        <translation>Le service ne connaît pas ce type de destination ou cette gravité.</translation>
    </message>
    <message>
        <source>A webhook needs an http or https URL.</source>
        <translation>Un webhook demande une URL http ou https.</translation>
    </message>
    <message>
        <source>There can be at most %1 targets.</source>
        <translation>Il peut y avoir au plus %1 destinations.</translation>
    </message>
    <message>
        <source>There is no target “%1”.</source>
        <translation>Il n’y a pas de destination « %1 ».</translation>
    </message>
    <message>
        <source>This is a test by %1.</source>
        <translation>Ceci est un test de %1.</translation>
    </message>
    <message>
        <source>Saved the target %1.</source>
        <translation>Destination %1 enregistrée.</translation>
    </message>
    <message>
        <source>Removed the target %1.</source>
        <translation>Destination %1 supprimée.</translation>
    </message>
    <message>
        <source>Tested the target %1.</source>
        <translation>Destination %1 testée.</translation>
    </message>
    <message>
        <source>The period before</source>
        <translation>Période précédente</translation>
    </message>
    <message>
        <source>This period</source>
        <translation>Cette période</translation>
    </message>
    <message>
        <source>The largest incidents</source>
        <translation>Les plus grands incidents</translation>
    </message>
    <message>
        <source>There was no incident in this period.</source>
        <translation>Il n’y a eu aucun incident pendant cette période.</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Encore ouvert</translation>
    </message>
    <message>
        <source>%1 of the %2 have ended. The longest time to restore was %3.</source>
        <translation>%1 sur %2 sont terminés. Le plus long rétablissement a pris %3.</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Tous les appareils</translation>
    </message>
    <message>
        <source>Availability report</source>
        <translation>Rapport de disponibilité</translation>
    </message>
    <message>
        <source>Availability over time</source>
        <translation>Disponibilité dans le temps</translation>
    </message>
    <message>
        <source>By %1, the worst first</source>
        <translation>Par %1, les pires d’abord</translation>
    </message>
    <message>
        <source>The worst devices</source>
        <translation>Les pires appareils</translation>
    </message>
    <message>
        <source>How it is counted</source>
        <translation>Mode de calcul</translation>
    </message>
    <message>
        <source>A device that goes Down is unavailable from its first missed report, or from the loss of its power, until it is heard again. Times are summed over the devices.</source>
        <translation>Un appareil qui tombe en panne est indisponible depuis son premier rapport manqué, ou depuis sa perte de courant, jusqu’à ce qu’il soit de nouveau entendu. Les durées sont additionnées sur les appareils.</translation>
    </message>
    <message>
        <source>Other devices that are affected: %1</source>
        <translation>Autres appareils touchés : %1</translation>
    </message>
    <message>
        <source>The list has %1 of the %2 devices.</source>
        <translation>La liste contient %1 des %2 appareils.</translation>
    </message>
    <message>
        <source>Crew sheet for incident %1</source>
        <translation>Fiche d’intervention de l’incident %1</translation>
    </message>
    <message>
        <source>Where to go</source>
        <translation>Où aller</translation>
    </message>
    <message>
        <source>This is a storm. Each of its incidents has a crew sheet of its own.</source>
        <translation>C’est une tempête. Chacun de ses incidents a sa propre fiche d’intervention.</translation>
    </message>
    <message>
        <source>To the border router of PAN %1, and its link to the backhaul.</source>
        <translation>Au routeur de bordure du PAN %1 et à sa liaison de collecte.</translation>
    </message>
    <message>
        <source>The incident</source>
        <translation>L’incident</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>%1 has gone from firmware %2 to %3.</source>
        <translation>%1 est passé du micrologiciel %2 à %3.</translation>
    </message>
    <message>
        <source>%1 has power again.</source>
        <translation>%1 a de nouveau du courant.</translation>
    </message>
    <message>
        <source>%1 has lost its power.</source>
        <translation>%1 a perdu le courant.</translation>
    </message>
    <message>
        <source>%1 %2 has passed that on.</source>
        <translation>%1 %2 l’a relayé.</translation>
    </message>
    <message>
        <source>%1 reports the event %2 of enterprise %3.</source>
        <translation>%1 signale l’événement %2 de l’entreprise %3.</translation>
    </message>
    <message>
        <source>A storm: %1 incidents have opened one after the other.</source>
        <translation>Une tempête : %1 incidents se sont ouverts coup sur coup.</translation>
    </message>
    <message numerus="yes">
        <source>The power is out at %1 and %Ln more device(s).</source>
        <translation>
            <numerusform>Le courant est coupé à %1 et à %Ln autre appareil.</numerusform>
            <numerusform>Le courant est coupé à %1 et à %Ln autres appareils.</numerusform>
        </translation>
    </message>
    <message>
        <source>The power is out at %1.</source>
        <translation>Le courant est coupé à %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 That cuts off %Ln other device(s).</source>
        <translation>
            <numerusform>%1 Cela isole %Ln autre appareil.</numerusform>
            <numerusform>%1 Cela isole %Ln autres appareils.</numerusform>
        </translation>
    </message>
    <message>
        <source>A silence needs a reason of up to %1 characters.</source>
        <translation>Une mise en silence demande un motif de %1 caractères au plus.</translation>
    </message>
    <message>
        <source>A silence needs a filter, such as pan:101. For every device, write eid:*.</source>
        <translation>Une mise en silence demande un filtre comme pan:101. Pour tous les appareils, écrivez eid:*.</translation>
    </message>
    <message>
        <source>A silence needs an end, or a weekly window.</source>
        <translation>Une mise en silence demande une fin ou une plage hebdomadaire.</translation>
    </message>
    <message>
        <source>There can be at most %1 silences that have not ended.</source>
        <translation>Il peut y avoir au plus %1 mises en silence non terminées.</translation>
    </message>
    <message>
        <source>There is no silence %1 that has not ended.</source>
        <translation>Il n’y a pas de mise en silence %1 non terminée.</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Levée</translation>
    </message>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 Et %Ln autre alarme.</numerusform>
            <numerusform>%1 Et %Ln autres alarmes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give from 1 to %1 email addresses, between commas.</source>
        <translation>Donnez de 1 à %1 adresses e-mail, séparées par des virgules.</translation>
    </message>
    <message>
        <source>“%1” is not an email address such as operations@example.org.</source>
        <translation>« %1 » n’est pas une adresse e-mail comme operations@example.org.</translation>
    </message>
    <message>
        <source>More than %1 are waiting, and some have been dropped.</source>
        <translation>Plus de %1 sont en attente, et certaines ont été abandonnées.</translation>
    </message>
    <message>
        <source>“%1” is not an address or a network such as 2001:db8::/64. For a street address from the inventory, write prop.address:&quot;*%1*&quot;.</source>
        <translation>« %1 » n’est pas une adresse ni un réseau comme 2001:db8::/64. Pour une adresse postale de l’inventaire, écrivez prop.address:&quot;*%1*&quot;.</translation>
    </message>
    <message>
        <source>There is no incident %1.</source>
        <translation>Il n’y a pas d’incident %1.</translation>
    </message>
    <message>
        <source>%1 It has failed %2 times.</source>
        <translation>%1 Il est tombé en panne %2 fois.</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>Tempête</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Courant</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Silenced</source>
        <translation>En silence</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>Mineur</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>Majeur</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Isolé</translation>
    </message>
    <message>
        <source>Without power</source>
        <translation>Sans courant</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Responsable</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Personne</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Active</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Prévue</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Next period ends</source>
        <translation>Fin de la prochaine période</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Destinataires</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilité</translation>
    </message>
    <message>
        <source>Change, points</source>
        <translation>Écart, points</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Indisponible</translation>
    </message>
    <message>
        <source>Incidents</source>
        <translation>Incidents</translation>
    </message>
    <message>
        <source>Median time to restore</source>
        <translation>Rétablissement médian</translation>
    </message>
    <message>
        <source>The service was watching for %1 of the %2. Of the devices&apos; time, %3 was not watched and %4 was silenced. Neither counts as available or as unavailable.</source>
        <translation>Le service a surveillé pendant %1 sur %2. Du temps des appareils, %3 n’a pas été surveillé et %4 était en silence. Ni l’un ni l’autre ne compte comme disponible ou indisponible.</translation>
    </message>
    <message>
        <source>Warnings and worse</source>
        <translation>Avertissements et pire</translation>
    </message>
    <message>
        <source>Only critical alarms</source>
        <translation>Alarmes critiques seulement</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>Tous les appareils, ou un filtre</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Tester</translation>
    </message>
    <message>
        <source>This is a test.</source>
        <translation>Ceci est un test.</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>Notifications</translation>
    </message>
    <message>
        <source>Save the target</source>
        <translation>Enregistrer la destination</translation>
    </message>
    <message>
        <source>Alarms are sent nowhere yet. The mail server is set on the Settings page.</source>
        <translation>Les alarmes ne sont encore envoyées nulle part. Le serveur de messagerie se règle dans les réglages.</translation>
    </message>
    <message>
        <source>Test this target</source>
        <translation>Tester cette destination</translation>
    </message>
    <message>
        <source>Remove this target</source>
        <translation>Supprimer cette destination</translation>
    </message>
    <message>
        <source>This desktop</source>
        <translation>Ce bureau</translation>
    </message>
    <message>
        <source>Night shift</source>
        <translation>Équipe de nuit</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Envoi…</translation>
    </message>
    <message>
        <source>The test message was taken.</source>
        <translation>Le message de test a été accepté.</translation>
    </message>
    <message numerus="yes">
        <source>Events of %Ln device(s) are still recorded, and nobody is notified of them.</source>
        <translation>
            <numerusform>Les événements de %Ln appareil restent enregistrés, et personne n’en est averti.</numerusform>
            <numerusform>Les événements de %Ln appareils restent enregistrés, et personne n’en est averti.</numerusform>
        </translation>
    </message>
    <message>
        <source>Silence planned work</source>
        <translation>Mettre en silence des travaux prévus</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Mettre en silence</translation>
    </message>
    <message>
        <source>Now, or such as 2027-03-01 02:00</source>
        <translation>Maintenant, ou par exemple 2027-03-01 02:00</translation>
    </message>
    <message>
        <source>With a window it may have no end</source>
        <translation>Avec une plage, la fin est facultative</translation>
    </message>
    <message>
        <source>Always, or such as Tue 02:00-04:00</source>
        <translation>Toujours, ou par exemple Tue 02:00-04:00</translation>
    </message>
    <message>
        <source>Silences</source>
        <translation>Mises en silence</translation>
    </message>
    <message>
        <source>Add a silence…</source>
        <translation>Ajouter une mise en silence…</translation>
    </message>
    <message>
        <source>There is no silence. One keeps planned work from raising alarms.</source>
        <translation>Il n’y a pas de mise en silence. Elle évite que des travaux prévus déclenchent des alarmes.</translation>
    </message>
    <message>
        <source>End this silence</source>
        <translation>Terminer cette mise en silence</translation>
    </message>
    <message>
        <source>Service status</source>
        <translation>État du service</translation>
    </message>
    <message>
        <source>Reports by email</source>
        <translation>Rapports par e-mail</translation>
    </message>
    <message>
        <source>Schedule this report</source>
        <translation>Planifier ce rapport</translation>
    </message>
    <message>
        <source>No report is scheduled. The mail server is set on the Settings page.</source>
        <translation>Aucun rapport n’est planifié. Le serveur de messagerie se règle dans les réglages.</translation>
    </message>
    <message>
        <source>Remove this report</source>
        <translation>Supprimer ce rapport</translation>
    </message>
    <message>
        <source>Weekly availability</source>
        <translation>Disponibilité hebdomadaire</translation>
    </message>
    <message>
        <source>Named places, for filters such as area:harbour</source>
        <translation>Lieux nommés, pour des filtres comme area:harbour</translation>
    </message>
    <message>
        <source>List the areas, and count their devices</source>
        <translation>Lister les zones et compter leurs appareils</translation>
    </message>
    <message>
        <source>Add or replace areas from GeoJSON</source>
        <translation>Ajouter ou remplacer des zones depuis du GeoJSON</translation>
    </message>
    <message>
        <source>The property that holds the names</source>
        <translation>La propriété qui contient les noms</translation>
    </message>
    <message>
        <source>Delete an area</source>
        <translation>Supprimer une zone</translation>
    </message>
    <message>
        <source>the silence %1</source>
        <translation>le silence %1</translation>
    </message>
    <message>
        <source>the rollout %1</source>
        <translation>le déploiement %1</translation>
    </message>
    <message>
        <source>the view %1</source>
        <translation>la vue %1</translation>
    </message>
    <message>
        <source>the alarm rule %1</source>
        <translation>la règle d’alarme %1</translation>
    </message>
    <message>
        <source>the target %1</source>
        <translation>la cible %1</translation>
    </message>
    <message>
        <source>the scheduled report %1</source>
        <translation>le rapport planifié %1</translation>
    </message>
    <message>
        <source>There is no area “%1”.</source>
        <translation>Il n’y a pas de zone « %1 ».</translation>
    </message>
    <message>
        <source>Saved the area %1.</source>
        <translation>Zone %1 enregistrée.</translation>
    </message>
    <message>
        <source>Saved %1 areas.</source>
        <translation>%1 zones enregistrées.</translation>
    </message>
    <message>
        <source>Removed the area %1.</source>
        <translation>Zone %1 supprimée.</translation>
    </message>
    <message>
        <source>A position needs a latitude from -90 to 90 and a longitude from -180 to 180.</source>
        <translation>Une position demande une latitude de -90 à 90 et une longitude de -180 à 180.</translation>
    </message>
    <message>
        <source>Changed the position of %1.</source>
        <translation>Position de %1 modifiée.</translation>
    </message>
    <message>
        <source>99.9% or more</source>
        <translation>99,9 % ou plus</translation>
    </message>
    <message>
        <source>99% or more</source>
        <translation>99 % ou plus</translation>
    </message>
    <message>
        <source>Below 99%</source>
        <translation>Moins de 99 %</translation>
    </message>
    <message>
        <source>Availability by place</source>
        <translation>Disponibilité par lieu</translation>
    </message>
    <message>
        <source>Affected</source>
        <translation>Touché</translation>
    </message>
    <message>
        <source>The device to visit</source>
        <translation>L’appareil à visiter</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>North is up, and the middle is at %1.</source>
        <translation>Le nord est en haut, et le centre est à %1.</translation>
    </message>
    <message>
        <source>Each ring of the area %1 needs three or more corners, with latitudes from -90 to 90 and longitudes from -180 to 180.</source>
        <translation>Chaque anneau de la zone %1 demande au moins trois sommets, avec des latitudes de -90 à 90 et des longitudes de -180 à 180.</translation>
    </message>
    <message>
        <source>The area %1 has no polygon.</source>
        <translation>La zone %1 n’a pas de polygone.</translation>
    </message>
    <message>
        <source>There can be at most %1 areas.</source>
        <translation>Il peut y avoir au plus %1 zones.</translation>
    </message>
    <message>
        <source>All areas together can have at most %1 corners. Simplify their outlines.</source>
        <translation>Toutes les zones ensemble peuvent avoir au plus %1 sommets. Simplifiez leurs contours.</translation>
    </message>
    <message>
        <source>A position is not a pair of numbers, or is nested too deeply for its type.</source>
        <translation>Une position n’est pas une paire de nombres, ou est trop imbriquée pour son type.</translation>
    </message>
    <message>
        <source>Latitude and longitude are swapped in %1. GeoJSON gives the longitude first.</source>
        <translation>La latitude et la longitude sont inversées dans %1. GeoJSON donne d’abord la longitude.</translation>
    </message>
    <message>
        <source>%1 is not in degrees, so the file seems to be projected. Export it in WGS 84 (EPSG:4326).</source>
        <translation>%1 n’est pas en degrés, le fichier semble donc projeté. Exportez-le en WGS 84 (EPSG:4326).</translation>
    </message>
    <message>
        <source>The coordinates are missing, or are not nested deeply enough for their type.</source>
        <translation>Les coordonnées manquent, ou ne sont pas assez imbriquées pour leur type.</translation>
    </message>
    <message>
        <source>This is not GeoJSON: it has no geometry of a known type.</source>
        <translation>Ce n’est pas du GeoJSON : il n’a aucune géométrie d’un type connu.</translation>
    </message>
    <message>
        <source>The file&apos;s coordinates are in %1. Export it in WGS 84 (EPSG:4326).</source>
        <translation>Les coordonnées du fichier sont en %1. Exportez-le en WGS 84 (EPSG:4326).</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>Entité %1</translation>
    </message>
    <message>
        <source>The file has no polygon, and an area needs one.</source>
        <translation>Le fichier n’a pas de polygone, et une zone en demande un.</translation>
    </message>
    <message>
        <source>Feature %1 has no name. Say which property holds the names. It has these: %2.</source>
        <translation>L’entité %1 n’a pas de nom. Indiquez la propriété qui contient les noms. Elle a celles-ci : %2.</translation>
    </message>
    <message>
        <source>That is not a view of the map.</source>
        <translation>Ce n’est pas une vue de la carte.</translation>
    </message>
    <message>
        <source>The view has more than %1 cells at this zoom.</source>
        <translation>La vue a plus de %1 cellules à ce zoom.</translation>
    </message>
    <message>
        <source>Not watched</source>
        <translation>Non surveillé</translation>
    </message>
    <message>
        <source>Wave %1 and later</source>
        <translation>Vague %1 et suivantes</translation>
    </message>
    <message>
        <source>Not updated yet</source>
        <translation>Pas encore mis à jour</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Sous %1</translation>
    </message>
    <message>
        <source>%1 to below %2</source>
        <translation>%1 à moins de %2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 ou plus</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Aucune valeur</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Autres</translation>
    </message>
    <message>
        <source>Devices cannot be coloured by “%1”.</source>
        <translation>Les appareils ne peuvent pas être colorés selon « %1 ».</translation>
    </message>
    <message>
        <source>%1/%2 is not a position. The latitude comes first and is from -90 to 90, and the longitude is from -180 to 180.</source>
        <translation>%1/%2 n’est pas une position. La latitude vient d’abord et va de -90 à 90, la longitude de -180 à 180.</translation>
    </message>
    <message>
        <source>Write a latitude, a longitude and a distance in m, km, ft or mi, as in near:48.137/11.575/500m.</source>
        <translation>Écrivez une latitude, une longitude et une distance en m, km, ft ou mi, comme near:48.137/11.575/500m.</translation>
    </message>
    <message>
        <source>Write within:SOUTH/WEST/NORTH/EAST for a box, or the latitude and longitude of each corner of a polygon.</source>
        <translation>Écrivez within:SUD/OUEST/NORD/EST pour un rectangle, ou la latitude et la longitude de chaque sommet d’un polygone.</translation>
    </message>
    <message>
        <source>Write %1:yes or %1:no.</source>
        <translation>Écrivez %1:yes ou %1:no.</translation>
    </message>
    <message>
        <source>%1 cannot be shown. %2</source>
        <translation>%1 ne peut pas être affiché. %2</translation>
    </message>
    <message>
        <source>It is not an MBTiles file, which is an SQLite database with a table of tiles.</source>
        <translation>Ce n’est pas un fichier MBTiles, c’est-à-dire une base SQLite avec une table de tuiles.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Il ne peut pas être lu : %1.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>It has no tiles.</source>
        <translation>Il n’a pas de tuiles.</translation>
    </message>
    <message>
        <source>It has vector tiles. The map needs raster tiles, in PNG, JPEG or WebP.</source>
        <translation>Ce sont des tuiles vectorielles. La carte demande des tuiles raster, en PNG, JPEG ou WebP.</translation>
    </message>
    <message>
        <source>A tile is not a picture in PNG, JPEG or WebP.</source>
        <translation>Une tuile n’est pas une image PNG, JPEG ou WebP.</translation>
    </message>
    <message>
        <source>WebP tiles need the package qt6-image-formats-plugins.</source>
        <translation>Les tuiles WebP demandent le paquet qt6-image-formats-plugins.</translation>
    </message>
    <message>
        <source>A tile is larger than %1 by %1 pixels.</source>
        <translation>Une tuile dépasse %1 sur %1 pixels.</translation>
    </message>
    <message>
        <source>A tile is damaged.</source>
        <translation>Une tuile est endommagée.</translation>
    </message>
    <message>
        <source>It is slow to answer. The devices do not wait for it.</source>
        <translation>Il répond lentement. Les appareils ne l’attendent pas.</translation>
    </message>
    <message>
        <source>It refuses, with the status %1.</source>
        <translation>Il refuse, avec le statut %1.</translation>
    </message>
    <message>
        <source>It has not sent a tile of at most %1 MB within %2.</source>
        <translation>Il n’a pas envoyé de tuile d’au plus %1 Mo en %2.</translation>
    </message>
    <message>
        <source>It cannot be reached: %1.</source>
        <translation>Il est injoignable : %1.</translation>
    </message>
    <message>
        <source>It is asked again every %1.</source>
        <translation>Il est réinterrogé toutes les %1.</translation>
    </message>
    <message>
        <source>It has no tile of this place. Check the URL.</source>
        <translation>Il n’a pas de tuile de ce lieu. Vérifiez l’URL.</translation>
    </message>
    <message>
        <source>The tile server %1: %2</source>
        <translation>Le serveur de tuiles %1 : %2</translation>
    </message>
    <message>
        <source>A tile URL begins with https:// or http://.</source>
        <translation>Une URL de tuiles commence par https:// ou http://.</translation>
    </message>
    <message>
        <source>A tile URL has {z}, {x} and {y} in it, where a tile&apos;s zoom, column and row go.</source>
        <translation>Une URL de tuiles contient {z}, {x} et {y}, pour le zoom, la colonne et la ligne d’une tuile.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Devices: %1. Down: %2.</source>
        <translation>Appareils : %1. En panne : %2.</translation>
    </message>
    <message>
        <source>Latitude and longitude seem to be swapped, in %1 or in the inventory. It lies around %2, and the devices around %3.</source>
        <translation>La latitude et la longitude semblent inversées, dans %1 ou dans l’inventaire. Il se situe vers %2, et les appareils vers %3.</translation>
    </message>
    <message>
        <source>South-west</source>
        <translation>Sud-ouest</translation>
    </message>
    <message>
        <source>North-east</source>
        <translation>Nord-est</translation>
    </message>
    <message>
        <source>Areas added: %1. Replaced: %2. Devices in them: %3.</source>
        <translation>Zones ajoutées : %1. Remplacées : %2. Appareils qu’elles contiennent : %3.</translation>
    </message>
    <message>
        <source>Features that have no polygon, and were passed over: %1.</source>
        <translation>Entités sans polygone, qui ont été ignorées : %1.</translation>
    </message>
    <message>
        <source>Latitude and longitude seem to be swapped, in this file or in the inventory. No device is in these areas, and swapped there would be %1. GeoJSON gives the longitude first.</source>
        <translation>La latitude et la longitude semblent inversées, dans ce fichier ou dans l’inventaire. Aucun appareil n’est dans ces zones, et en les inversant il y en aurait %1. GeoJSON donne d’abord la longitude.</translation>
    </message>
    <message>
        <source>A base map from a file</source>
        <translation>Un fond de carte depuis un fichier</translation>
    </message>
    <message>
        <source>MBTiles file</source>
        <translation>Fichier MBTiles</translation>
    </message>
    <message>
        <source>It needs raster tiles, and no network. QGIS makes one with “Generate XYZ tiles (MBTiles)”.</source>
        <translation>Il faut des tuiles raster, et aucun réseau. QGIS en crée un avec « Générer des tuiles XYZ (MBTiles) ».</translation>
    </message>
    <message>
        <source>A base map from a tile server</source>
        <translation>Un fond de carte depuis un serveur de tuiles</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Attribution</translation>
    </message>
    <message>
        <source>Whom its terms ask you to name</source>
        <translation>Qui ses conditions vous demandent de citer</translation>
    </message>
    <message>
        <source>The server learns which places you look at, and nothing of the devices.</source>
        <translation>Le serveur apprend quels lieux vous regardez, et rien des appareils.</translation>
    </message>
    <message>
        <source>Add a layer</source>
        <translation>Ajouter une couche</translation>
    </message>
    <message>
        <source>GeoJSON file</source>
        <translation>Fichier GeoJSON</translation>
    </message>
    <message>
        <source>Such as feeders, districts or streets. Only this console shows it.</source>
        <translation>Par exemple des départs, des quartiers ou des rues. Seule cette console l’affiche.</translation>
    </message>
    <message>
        <source>No base map</source>
        <translation>Aucun fond de carte</translation>
    </message>
    <message>
        <source>OpenStreetMap, from the internet</source>
        <translation>OpenStreetMap, depuis Internet</translation>
    </message>
    <message>
        <source>An MBTiles file…</source>
        <translation>Un fichier MBTiles…</translation>
    </message>
    <message>
        <source>A tile server…</source>
        <translation>Un serveur de tuiles…</translation>
    </message>
    <message>
        <source>Mute its colours to suit the theme</source>
        <translation>Atténuer ses couleurs selon le thème</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Zones</translation>
    </message>
    <message>
        <source>Add a GeoJSON layer…</source>
        <translation>Ajouter une couche GeoJSON…</translation>
    </message>
    <message>
        <source>Remove a layer</source>
        <translation>Retirer une couche</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln device(s) from the inventory?</source>
        <translation>
            <numerusform>Supprimer %Ln appareil de l’inventaire&#xa0;?</numerusform>
            <numerusform>Supprimer %Ln appareils de l’inventaire&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>A removed device loses its name, labels and history. Its reports are ignored until it registers and is admitted again.</source>
        <translation>Un appareil supprimé perd son nom, ses étiquettes et son historique. Ses rapports sont ignorés jusqu’à ce qu’il s’enregistre et soit réadmis.</translation>
    </message>
    <message>
        <source>Import areas</source>
        <translation>Importer des zones</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Names are in</source>
        <translation>Les noms sont dans</translation>
    </message>
    <message>
        <source>A property of the features; empty for the usual ones</source>
        <translation>Une propriété des entités ; vide pour les habituelles</translation>
    </message>
    <message>
        <source>An area replaces the one that has its name.</source>
        <translation>Une zone remplace celle qui porte son nom.</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>There is no area. Draw a shape on the map and save it, or import GeoJSON.</source>
        <translation>Il n’y a pas de zone. Dessinez une forme sur la carte et enregistrez-la, ou importez du GeoJSON.</translation>
    </message>
    <message>
        <source>Show its devices</source>
        <translation>Afficher ses appareils</translation>
    </message>
    <message>
        <source>Remove the area “%1”?</source>
        <translation>Supprimer la zone « %1 » ?</translation>
    </message>
    <message>
        <source>Its devices stay as they are.</source>
        <translation>Ses appareils restent tels quels.</translation>
    </message>
    <message>
        <source>Save the shape as an area</source>
        <translation>Enregistrer la forme comme zone</translation>
    </message>
    <message>
        <source>Any filter can then say area:NAME. An area replaces the one that has its name.</source>
        <translation>Tout filtre pourra alors dire area:NOM. Une zone remplace celle qui porte son nom.</translation>
    </message>
    <message>
        <source>Pan, and pick devices</source>
        <translation>Déplacer la carte et choisir des appareils</translation>
    </message>
    <message>
        <source>Select with a box</source>
        <translation>Sélectionner avec un rectangle</translation>
    </message>
    <message>
        <source>Select with a lasso</source>
        <translation>Sélectionner au lasso</translation>
    </message>
    <message>
        <source>Select within a radius</source>
        <translation>Sélectionner dans un rayon</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Agrandir</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Réduire</translation>
    </message>
    <message>
        <source>Show all devices</source>
        <translation>Afficher tous les appareils</translation>
    </message>
    <message>
        <source>Save a summary with the verdict on its health, in place of the list</source>
        <translation>Enregistrer un résumé avec le verdict sur sa santé, au lieu de la liste</translation>
    </message>
    <message>
        <source>Do not halt when the updated devices do worse</source>
        <translation>Ne pas s’arrêter si les appareils mis à jour vont moins bien</translation>
    </message>
    <message>
        <source>An updated device reboots %1 times a day, against %2 for the others.</source>
        <translation>Un appareil mis à jour redémarre %1 fois par jour, contre %2 pour les autres.</translation>
    </message>
    <message>
        <source>An updated device misses %1 reports a day, against %2 for the others.</source>
        <translation>Un appareil mis à jour manque %1 rapports par jour, contre %2 pour les autres.</translation>
    </message>
    <message>
        <source>An updated device changes its parent %1 times a day, against %2 for the others.</source>
        <translation>Un appareil mis à jour change de parent %1 fois par jour, contre %2 pour les autres.</translation>
    </message>
    <message>
        <source>Updated devices have a path ETX of %1, where the others suggest %2.</source>
        <translation>Les appareils mis à jour ont un ETX de chemin de %1, là où les autres laissent attendre %2.</translation>
    </message>
    <message>
        <source>Updated devices send %1 bytes a second, where the others suggest %2.</source>
        <translation>Les appareils mis à jour envoient %1 octets par seconde, là où les autres laissent attendre %2.</translation>
    </message>
    <message>
        <source>%1 No other device is activated.</source>
        <translation>%1 Aucun autre appareil n’est activé.</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Santé</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Vague</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>Déploiement %1</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Pareil</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Mieux</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Pire</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>Reboots a day</source>
        <translation>Redémarrages par jour</translation>
    </message>
    <message>
        <source>Missed reports a day</source>
        <translation>Rapports manqués par jour</translation>
    </message>
    <message>
        <source>Parent changes a day</source>
        <translation>Changements de parent par jour</translation>
    </message>
    <message>
        <source>Path ETX</source>
        <translation>ETX du chemin</translation>
    </message>
    <message>
        <source>Bytes sent a second</source>
        <translation>Octets envoyés par seconde</translation>
    </message>
    <message>
        <source>The image is worse. %1</source>
        <translation>L’image est moins bonne. %1</translation>
    </message>
    <message>
        <source>The image may be worse, but that can still be chance. %1</source>
        <translation>L’image est peut-être moins bonne, mais cela peut encore être le hasard. %1</translation>
    </message>
    <message>
        <source>The updated devices do better than the others in some measures, and worse in none.</source>
        <translation>Les appareils mis à jour font mieux que les autres sur certaines mesures, et moins bien sur aucune.</translation>
    </message>
    <message>
        <source>The updated devices do about as well as the others.</source>
        <translation>Les appareils mis à jour vont à peu près aussi bien que les autres.</translation>
    </message>
    <message>
        <source>The image&apos;s health is unknown until updated devices report beside others that are not updated.</source>
        <translation>La santé de l’image est inconnue tant que des appareils mis à jour ne rapportent pas à côté d’autres qui ne le sont pas.</translation>
    </message>
    <message>
        <source>The image&apos;s health is unknown, since too little has been seen of it. A longer soak shows more.</source>
        <translation>La santé de l’image est inconnue, car on en a trop peu vu. Une observation plus longue en montre davantage.</translation>
    </message>
    <message>
        <source>For each device</source>
        <translation>Par appareil</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Not updated</source>
        <translation>Non mis à jour</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Mis à jour</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>%1 soaks longer, since its health looks worse but that can still be chance.</source>
        <translation>%1 reste plus longtemps en observation, car sa santé semble pire, mais cela peut encore être le hasard.</translation>
    </message>
    <message>
        <source>Only shown</source>
        <translation>Seulement affichée</translation>
    </message>
    <message>
        <source>Halts if clearly worse</source>
        <translation>S’arrête si nettement pire</translation>
    </message>
    <message>
        <source>And only in a window</source>
        <translation>Et seulement dans une fenêtre</translation>
    </message>
    <message>
        <source>Paint it below, or write Mon-Fri 01:00-04:00</source>
        <translation>Peignez-la ci-dessous, ou écrivez Mon-Fri 01:00-04:00</translation>
    </message>
    <message>
        <source>Paint the hours…</source>
        <translation>Peindre les heures…</translation>
    </message>
    <message>
        <source>Halt if the updated devices do clearly worse than the others</source>
        <translation>S’arrêter si les appareils mis à jour vont nettement moins bien</translation>
    </message>
    <message>
        <source>Choose the date…</source>
        <translation>Choisir la date…</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>There is no dashboard “%1”.</source>
        <translation>Il n&apos;y a pas de tableau de bord « %1 ».</translation>
    </message>
    <message>
        <source>List, export and import dashboards</source>
        <translation>Lister, exporter et importer les tableaux de bord</translation>
    </message>
    <message>
        <source>Print one as JSON</source>
        <translation>En afficher un en JSON</translation>
    </message>
    <message>
        <source>Add or replace one from such a file</source>
        <translation>En ajouter ou en remplacer un à partir d&apos;un tel fichier</translation>
    </message>
    <message>
        <source>In place of the name in the file</source>
        <translation>À la place du nom du fichier</translation>
    </message>
    <message>
        <source>Delete one, or reset one that comes with Meshdeck</source>
        <translation>En supprimer un, ou rétablir un de ceux de Meshdeck</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>No field “%1” has been added.</source>
        <translation>Aucun champ « %1 » n&apos;a été ajouté.</translation>
    </message>
    <message>
        <source>The field is added, but not to the reports. %1</source>
        <translation>Le champ est ajouté, mais pas aux rapports. %1</translation>
    </message>
    <message>
        <source>To add it, run: meshdeck-cli fields report %1</source>
        <translation>Pour l&apos;ajouter : meshdeck-cli fields report %1</translation>
    </message>
    <message>
        <source>%1 of %2 devices have a value.</source>
        <translation>%1 appareils sur %2 ont une valeur.</translation>
    </message>
    <message>
        <source>Make a field of a TLV&apos;s number or of an observed reading</source>
        <translation>Faire un champ d&apos;un nombre d&apos;un TLV ou d&apos;une mesure observée</translation>
    </message>
    <message>
        <source>TLV.FIELD[.FIELD] or senml:NAME; a suggested field needs none</source>
        <translation>TLV.CHAMP[.CHAMP] ou senml:NOM ; inutile pour un champ suggéré</translation>
    </message>
    <message>
        <source>It only rises; chart its increase</source>
        <translation>Il ne fait que croître ; tracer sa hausse</translation>
    </message>
    <message>
        <source>Multiply each value by this</source>
        <translation>Multiplier chaque valeur par ceci</translation>
    </message>
    <message>
        <source>Also add its TLV to the reports</source>
        <translation>Ajouter aussi son TLV aux rapports</translation>
    </message>
    <message>
        <source>Any value of a device as a column, a filter term and a chart</source>
        <translation>Toute valeur d&apos;un appareil comme colonne, terme de filtre et graphique</translation>
    </message>
    <message>
        <source>List the added fields</source>
        <translation>Lister les champs ajoutés</translation>
    </message>
    <message>
        <source>List useful ones that can be added by their name</source>
        <translation>Lister ceux qu&apos;on peut ajouter par leur nom</translation>
    </message>
    <message>
        <source>Add a field&apos;s TLV to all reports</source>
        <translation>Ajouter le TLV d&apos;un champ à tous les rapports</translation>
    </message>
    <message>
        <source>Delete a field with its values</source>
        <translation>Supprimer un champ et ses valeurs</translation>
    </message>
    <message>
        <source>A number&apos;s figures and top ten over devices</source>
        <translation>Les chiffres et les dix premiers d&apos;un nombre sur les appareils</translation>
    </message>
    <message>
        <source>Such as rssi or field.battery</source>
        <translation>Par exemple rssi ou field.battery</translation>
    </message>
    <message>
        <source>Load a device maker&apos;s .proto file</source>
        <translation>Charger le fichier .proto d&apos;un fabricant</translation>
    </message>
    <message>
        <source>Such as e32473.16=package.Message; can be repeated</source>
        <translation>Par exemple e32473.16=package.Message ; peut être répété</translation>
    </message>
    <message>
        <source>Where else to look for imports</source>
        <translation>Où chercher aussi les imports</translation>
    </message>
    <message>
        <source>List the .proto files that are loaded</source>
        <translation>Lister les fichiers .proto chargés</translation>
    </message>
    <message>
        <source>Unload a .proto file</source>
        <translation>Décharger un fichier .proto</translation>
    </message>
    <message>
        <source>Judge each version&apos;s health against the others</source>
        <translation>Comparer la santé de chaque version à celle des autres</translation>
    </message>
    <message>
        <source>Only those on this hardware</source>
        <translation>Seulement celles de ce matériel</translation>
    </message>
    <message>
        <source>Added fields that the health gate watches too, such as errors,battery:low</source>
        <translation>Champs ajoutés que le contrôle de santé surveille aussi, comme errors,battery:low</translation>
    </message>
    <message>
        <source>A template has no targets. Give them with --filter.</source>
        <translation>Un modèle n&apos;a pas de cibles. Donnez-les avec --filter.</translation>
    </message>
    <message>
        <source>There is no saved plan “%1”.</source>
        <translation>Il n&apos;y a pas de plan enregistré « %1 ».</translation>
    </message>
    <message>
        <source>Begin from this draft or template</source>
        <translation>Partir de ce brouillon ou de ce modèle</translation>
    </message>
    <message>
        <source>Only save it under this name</source>
        <translation>Seulement l&apos;enregistrer sous ce nom</translation>
    </message>
    <message>
        <source>The same, without its image, targets and time</source>
        <translation>De même, sans image, cibles ni heure</translation>
    </message>
    <message>
        <source>Change the plan of one that has started</source>
        <translation>Modifier le plan d&apos;un déploiement commencé</translation>
    </message>
    <message>
        <source>List the drafts and templates</source>
        <translation>Lister les brouillons et les modèles</translation>
    </message>
    <message>
        <source>Delete a draft or a template</source>
        <translation>Supprimer un brouillon ou un modèle</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>%1 par jour</translation>
    </message>
    <message>
        <source>An added field, or one of: %1</source>
        <translation>Un champ ajouté, ou l&apos;un de : %1</translation>
    </message>
    <message>
        <source>The means of the eight largest, side by side</source>
        <translation>Les moyennes des huit plus grands, côte à côte</translation>
    </message>
    <message>
        <source>No value “%1” is published.</source>
        <translation>Aucune valeur « %1 » n&apos;est publiée.</translation>
    </message>
    <message>
        <source>Find out which devices hear a published value</source>
        <translation>Savoir quels appareils entendent une valeur publiée</translation>
    </message>
    <message>
        <source>Begin to ask, at the pace of the PANs</source>
        <translation>Commencer à demander, au rythme des PAN</translation>
    </message>
    <message>
        <source>The devices that should hear it</source>
        <translation>Les appareils qui devraient l&apos;entendre</translation>
    </message>
    <message>
        <source>End after this time at the latest (1h)</source>
        <translation>Finir au plus tard après ce temps (1h)</translation>
    </message>
    <message>
        <source>List the devices with their answers</source>
        <translation>Lister les appareils et leurs réponses</translation>
    </message>
    <message>
        <source>Wait for its end, and list the devices</source>
        <translation>Attendre la fin et lister les appareils</translation>
    </message>
    <message>
        <source>End it, and keep the answers</source>
        <translation>Y mettre fin en gardant les réponses</translation>
    </message>
    <message>
        <source>The page to open: overview, incidents, map, dashboards, events, reports, devices, pans, mesh, groups, firmware, performance, observations, directory, traffic, compression or settings.</source>
        <translation>La page à ouvrir : overview, incidents, map, dashboards, events, reports, devices, pans, mesh, groups, firmware, performance, observations, directory, traffic, compression ou settings.</translation>
    </message>
    <message>
        <source>Show this dashboard on the whole screen.</source>
        <translation>Afficher ce tableau de bord en plein écran.</translation>
    </message>
    <message>
        <source>A dashboard that comes with Meshdeck cannot be removed.</source>
        <translation>Un tableau de bord fourni avec Meshdeck ne peut pas être supprimé.</translation>
    </message>
    <message>
        <source>Saved the dashboard %1.</source>
        <translation>Tableau de bord %1 enregistré.</translation>
    </message>
    <message>
        <source>Pinned a panel to the dashboard %1.</source>
        <translation>Panneau épinglé au tableau de bord %1.</translation>
    </message>
    <message>
        <source>Removed the dashboard %1.</source>
        <translation>Tableau de bord %1 supprimé.</translation>
    </message>
    <message>
        <source>There is a field “%1” already.</source>
        <translation>Il y a déjà un champ « %1 ».</translation>
    </message>
    <message>
        <source>Added the field %1 for %2.</source>
        <translation>Champ %1 ajouté pour %2.</translation>
    </message>
    <message>
        <source>Removed the field %1.</source>
        <translation>Champ %1 supprimé.</translation>
    </message>
    <message>
        <source>Say which TLV has which message, such as e32473.16=%1. The messages are: %2.</source>
        <translation>Indiquez quel TLV a quel message, comme e32473.16=%1. Les messages sont : %2.</translation>
    </message>
    <message>
        <source>No file “%1” has been loaded.</source>
        <translation>Aucun fichier « %1 » n&apos;a été chargé.</translation>
    </message>
    <message>
        <source>%1 already describes TLV %2. Unload that file first.</source>
        <translation>%1 décrit déjà le TLV %2. Déchargez d&apos;abord ce fichier.</translation>
    </message>
    <message>
        <source>Loaded the TLV types of %1.</source>
        <translation>Types de TLV de %1 chargés.</translation>
    </message>
    <message>
        <source>Unloaded the TLV types of %1.</source>
        <translation>Types de TLV de %1 déchargés.</translation>
    </message>
    <message>
        <source>A draft holds at most %1 selected devices. Use a filter or a label.</source>
        <translation>Un brouillon contient au plus %1 appareils choisis. Utilisez un filtre ou une étiquette.</translation>
    </message>
    <message>
        <source>Saved the plan %1.</source>
        <translation>Plan %1 enregistré.</translation>
    </message>
    <message>
        <source>Removed the plan %1.</source>
        <translation>Plan %1 supprimé.</translation>
    </message>
    <message>
        <source>There can be at most %1 of these. Remove one first.</source>
        <translation>Il ne peut y en avoir plus de %1. Supprimez-en un d&apos;abord.</translation>
    </message>
    <message>
        <source>Observation %1 is no value that this service publishes.</source>
        <translation>L&apos;observation %1 n&apos;est pas une valeur que ce service publie.</translation>
    </message>
    <message>
        <source>Observation %1 has had no roll call since the service started.</source>
        <translation>L&apos;observation %1 n&apos;a pas eu d&apos;appel depuis le démarrage du service.</translation>
    </message>
    <message>
        <source>A roll call lasts at most a week.</source>
        <translation>Un appel dure au plus une semaine.</translation>
    </message>
    <message>
        <source>No device matches the filter.</source>
        <translation>Aucun appareil ne correspond au filtre.</translation>
    </message>
    <message>
        <source>Started a roll call for observation %1.</source>
        <translation>Appel lancé pour l&apos;observation %1.</translation>
    </message>
    <message>
        <source>A roll call needs a running service.</source>
        <translation>Un appel nécessite un service en marche.</translation>
    </message>
    <message>
        <source>Stopped the roll call for observation %1.</source>
        <translation>Appel arrêté pour l&apos;observation %1.</translation>
    </message>
    <message>
        <source>“%1” cannot be removed while %2 needs it.</source>
        <translation>« %1 » ne peut pas être supprimé tant que %2 en a besoin.</translation>
    </message>
    <message>
        <source>Updated devices have %1 for the field %2, where the others suggest %3.</source>
        <translation>Les appareils mis à jour ont %1 pour le champ %2, là où les autres suggèrent %3.</translation>
    </message>
    <message>
        <source>The observers of %1 have fallen from about %2 to about %3.</source>
        <translation>Les observateurs de %1 sont passés d&apos;environ %2 à environ %3.</translation>
    </message>
    <message>
        <source>The value of “%1” does not fit. Expected: %2.</source>
        <translation>La valeur de « %1 » ne convient pas. Attendu : %2.</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are: %2.</source>
        <translation>Il n&apos;y a pas de clé « %1 ». Les clés sont : %2.</translation>
    </message>
    <message>
        <source>The service does not know that kind of panel.</source>
        <translation>Le service ne connaît pas ce type de panneau.</translation>
    </message>
    <message>
        <source>A panel&apos;s title has at most 128 characters, and all of it 5,000 bytes.</source>
        <translation>Le titre d&apos;un panneau a au plus 128 caractères, et le tout 5 000 octets.</translation>
    </message>
    <message>
        <source>A panel shows at most %1 devices or flows.</source>
        <translation>Un panneau montre au plus %1 appareils ou flux.</translation>
    </message>
    <message>
        <source>That panel needs a field.</source>
        <translation>Ce panneau nécessite un champ.</translation>
    </message>
    <message>
        <source>That panel needs a flow or an observation.</source>
        <translation>Ce panneau nécessite un flux ou une observation.</translation>
    </message>
    <message>
        <source>A dashboard has at most %1 panels.</source>
        <translation>Un tableau de bord a au plus %1 panneaux.</translation>
    </message>
    <message>
        <source>A dashboard shows from a minute to 400 days.</source>
        <translation>Un tableau de bord montre d&apos;une minute à 400 jours.</translation>
    </message>
    <message>
        <source>This is no dashboard: it has no “panels”.</source>
        <translation>Ce n&apos;est pas un tableau de bord : il n&apos;a pas de « panels ».</translation>
    </message>
    <message>
        <source>Write the name of a reading after senml:, in up to 64 characters.</source>
        <translation>Écrivez après senml: le nom d&apos;une mesure, en 64 caractères au plus.</translation>
    </message>
    <message>
        <source>A field&apos;s name has up to 32 letters, digits and underscores, and begins with a letter.</source>
        <translation>Le nom d&apos;un champ a jusqu&apos;à 32 lettres, chiffres et tirets bas, et commence par une lettre.</translation>
    </message>
    <message>
        <source>Give the field a source, such as Uptime.sysUpTime or senml:temperature.</source>
        <translation>Donnez une source au champ, comme Uptime.sysUpTime ou senml:temperature.</translation>
    </message>
    <message>
        <source>The scale is out of range. That of a counter must be above 0.</source>
        <translation>Le facteur est hors limites. Celui d&apos;un compteur doit dépasser 0.</translation>
    </message>
    <message>
        <source>A unit has at most 16 characters.</source>
        <translation>Une unité a au plus 16 caractères.</translation>
    </message>
    <message>
        <source>A .proto file can describe at most %1 TLVs.</source>
        <translation>Un fichier .proto peut décrire au plus %1 TLV.</translation>
    </message>
    <message>
        <source>“%1” is no TLV. A vendor&apos;s is written like e32473.16, with its enterprise number and its subtype.</source>
        <translation>« %1 » n&apos;est pas un TLV. Celui d&apos;un fabricant s&apos;écrit comme e32473.16, avec son numéro d&apos;entreprise et son sous-type.</translation>
    </message>
    <message>
        <source>After a field of the health gate, write :low or :high for the way in which it is worse.</source>
        <translation>Après un champ du contrôle de santé, écrivez :low ou :high pour le sens où il empire.</translation>
    </message>
    <message>
        <source>The health gate watches at most %1 fields.</source>
        <translation>Le contrôle de santé surveille au plus %1 champs.</translation>
    </message>
    <message>
        <source>A rollout that has started keeps its image, targets, method, block size, canaries and watched fields. Abort it and start another.</source>
        <translation>Un déploiement commencé garde son image, ses cibles, sa méthode, sa taille de bloc, ses appareils pilotes et ses champs surveillés. Abandonnez-le et lancez-en un autre.</translation>
    </message>
    <message>
        <source>The waves up to %1% have begun, and must stay.</source>
        <translation>Les vagues jusqu&apos;à %1 % ont commencé et doivent rester.</translation>
    </message>
    <message>
        <source>No field “%1” has been added. There are: %2.</source>
        <translation>Aucun champ « %1 » n&apos;a été ajouté. Il y a : %2.</translation>
    </message>
    <message>
        <source>The group observation has ended.</source>
        <translation>L&apos;observation de groupe a pris fin.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2 : %3</translation>
    </message>
    <message>
        <source>Blocks are nested more than %1 deep.</source>
        <translation>Des blocs sont imbriqués sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>%1 imports itself, directly or through other files.</source>
        <translation>%1 s&apos;importe lui-même, directement ou par d&apos;autres fichiers.</translation>
    </message>
    <message>
        <source>These imports were not found: %1.</source>
        <translation>Ces imports sont introuvables : %1.</translation>
    </message>
    <message>
        <source>TLV %1 is CSMP&apos;s own %2. A vendor&apos;s TLV is written like e32473.16.</source>
        <translation>Le TLV %1 est le %2 de CSMP. Celui d&apos;un fabricant s&apos;écrit comme e32473.16.</translation>
    </message>
    <message>
        <source>There is no message “%1”. The files have: %2.</source>
        <translation>Il n&apos;y a pas de message « %1 ». Les fichiers ont : %2.</translation>
    </message>
    <message>
        <source>“%1” can mean any of these: %2.</source>
        <translation>« %1 » peut désigner chacun de ceux-ci : %2.</translation>
    </message>
    <message>
        <source>A .proto file and its imports can be at most %1 files, with 1 MiB in all.</source>
        <translation>Un fichier .proto et ses imports font au plus %1 fichiers, et 1 Mio en tout.</translation>
    </message>
    <message>
        <source>%1 has no message.</source>
        <translation>%1 n&apos;a aucun message.</translation>
    </message>
    <message>
        <source>Name one of the fields of %1: %2.</source>
        <translation>Nommez l&apos;un des champs de %1 : %2.</translation>
    </message>
    <message>
        <source>The type of TLV %1 is not known. Load its .proto file first.</source>
        <translation>Le type du TLV %1 est inconnu. Chargez d&apos;abord son fichier .proto.</translation>
    </message>
    <message>
        <source>%1 is not a number, a flag or a text.</source>
        <translation>%1 n&apos;est ni un nombre, ni un indicateur, ni un texte.</translation>
    </message>
    <message>
        <source>There is no “%1”. Only a counter has a part, which is .daily.</source>
        <translation>Il n&apos;y a pas de « %1 ». Seul un compteur a une partie, qui est .daily.</translation>
    </message>
    <message>
        <source>“%1” needs a number such as 3.5, or * for any value.</source>
        <translation>« %1 » attend un nombre comme 3.5, ou * pour toute valeur.</translation>
    </message>
    <message>
        <source>“%1” is not a number that devices have. Such are %2 and field.NAME.</source>
        <translation>« %1 » n&apos;est pas un nombre qu&apos;ont les appareils. Ce sont %2 et field.NOM.</translation>
    </message>
    <message>
        <source>Reboots</source>
        <translation>Redémarrages</translation>
    </message>
    <message>
        <source>a day</source>
        <translation>par jour</translation>
    </message>
    <message>
        <source>Missed reports</source>
        <translation>Rapports manqués</translation>
    </message>
    <message>
        <source>Parent changes</source>
        <translation>Changements de parent</translation>
    </message>
    <message>
        <source>In the last day</source>
        <translation>Sur le dernier jour</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Not in the reports of</source>
        <translation>Absent des rapports de</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Jauge</translation>
    </message>
    <message>
        <source>TLVs</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>The reports of these groups do not have %1: %2.</source>
        <translation>Les rapports de ces groupes n&apos;ont pas %1 : %2.</translation>
    </message>
    <message>
        <source>%1, last day</source>
        <translation>%1, dernier jour</translation>
    </message>
    <message>
        <source>Version %1 is worse. %2: %3, against %4 on the other versions.</source>
        <translation>La version %1 est moins bonne. %2 : %3, contre %4 pour les autres versions.</translation>
    </message>
    <message>
        <source>Version %1 does better than the others in some measures, and worse in none.</source>
        <translation>La version %1 fait mieux que les autres sur certaines mesures, et moins bien sur aucune.</translation>
    </message>
    <message>
        <source>Version %1 does about as well as the others.</source>
        <translation>La version %1 fait à peu près aussi bien que les autres.</translation>
    </message>
    <message>
        <source>No like devices run another version than %1, so it cannot be compared.</source>
        <translation>Aucun appareil semblable n&apos;a une autre version que %1 : elle ne peut pas être comparée.</translation>
    </message>
    <message>
        <source>Too little has been seen of version %1 to judge it.</source>
        <translation>La version %1 a été trop peu vue pour être jugée.</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Observateurs</translation>
    </message>
    <message>
        <source>%1 by PAN</source>
        <translation>%1 par PAN</translation>
    </message>
    <message>
        <source>%1 by group</source>
        <translation>%1 par groupe</translation>
    </message>
    <message>
        <source>%1 by firmware</source>
        <translation>%1 par micrologiciel</translation>
    </message>
    <message>
        <source>%1 in PAN %2</source>
        <translation>%1 dans le PAN %2</translation>
    </message>
    <message>
        <source>Devices by %1</source>
        <translation>Appareils par %1</translation>
    </message>
    <message>
        <source>%1: the lowest</source>
        <translation>%1 : les plus bas</translation>
    </message>
    <message>
        <source>%1: the highest</source>
        <translation>%1 : les plus hauts</translation>
    </message>
    <message>
        <source>Registrations and reports</source>
        <translation>Enregistrements et rapports</translation>
    </message>
    <message>
        <source>Rebooted in the last day</source>
        <translation>Redémarrés sur le dernier jour</translation>
    </message>
    <message>
        <source>Missed over 10 reports</source>
        <translation>Plus de 10 rapports manqués</translation>
    </message>
    <message>
        <source>Number of devices</source>
        <translation>Nombre d&apos;appareils</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>Never heard from</source>
        <translation>Jamais entendu</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>On unicast</source>
        <translation>En unicast</translation>
    </message>
    <message>
        <source>Cannot be told</source>
        <translation>Indéterminable</translation>
    </message>
    <message numerus="yes">
        <source>The roll call has ended after %Ln round(s).</source>
        <translation>
            <numerusform>L&apos;appel a pris fin après %Ln tour.</numerusform>
            <numerusform>L&apos;appel a pris fin après %Ln tours.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The roll call has made %Ln round(s) so far.</source>
        <translation>
            <numerusform>L&apos;appel a fait %Ln tour jusqu&apos;ici.</numerusform>
            <numerusform>L&apos;appel a fait %Ln tours jusqu&apos;ici.</numerusform>
        </translation>
    </message>
    <message>
        <source>Confirmed: %1. On unicast: %2. Never heard from: %3. Cannot be told: %4.</source>
        <translation>Confirmés : %1. En unicast : %2. Jamais entendus : %3. Indéterminables : %4.</translation>
    </message>
    <message>
        <source>Listeners draw lots for each round, and one has a chance of %1% not to have been drawn yet.</source>
        <translation>Les auditeurs tirent au sort à chaque tour, et chacun a %1 % de chances de ne pas encore avoir été tiré.</translation>
    </message>
    <message>
        <source>A device that was never heard from may still listen: its confirmation can be lost, or come through a proxy. A confirmation shows that a device gets the value, and not that it uses it.</source>
        <translation>Un appareil jamais entendu peut tout de même écouter : sa confirmation peut se perdre ou passer par un proxy. Une confirmation montre qu&apos;un appareil reçoit la valeur, pas qu&apos;il l&apos;utilise.</translation>
    </message>
    <message>
        <source>Devices are told by their addresses, so one without an address of its own cannot be.</source>
        <translation>Les appareils se reconnaissent à leur adresse ; sans adresse propre, c&apos;est impossible.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other address(es) have confirmed.</source>
        <translation>
            <numerusform>%Ln autre adresse a confirmé.</numerusform>
            <numerusform>%Ln autres adresses ont confirmé.</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Watched fields</source>
        <translation>Champs surveillés</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Brouillon</translation>
    </message>
    <message>
        <source>Nothing was reported in this time.</source>
        <translation>Rien n&apos;a été rapporté sur cette période.</translation>
    </message>
    <message>
        <source>From %1 of the %2 devices.</source>
        <translation>D&apos;après %1 des %2 appareils.</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>par seconde</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Inscriptions</translation>
    </message>
    <message>
        <source>lost, %</source>
        <translation>perdus, %</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Sans réponse</translation>
    </message>
    <message>
        <source>round trip, ms</source>
        <translation>aller-retour, ms</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95e centile</translation>
    </message>
    <message>
        <source>observers</source>
        <translation>observateurs</translation>
    </message>
    <message>
        <source>Estimated observers</source>
        <translation>Observateurs estimés</translation>
    </message>
    <message>
        <source>Pin to a dashboard</source>
        <translation>Épingler à un tableau de bord</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Épingler</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Épinglés</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>Tableau de bord</translation>
    </message>
    <message>
        <source>A new name makes a new one.</source>
        <translation>Un nouveau nom en crée un.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Pin to a dashboard…</source>
        <translation>Épingler à un tableau de bord…</translation>
    </message>
    <message>
        <source>Top ten</source>
        <translation>Dix premiers</translation>
    </message>
    <message>
        <source>No device has a value.</source>
        <translation>Aucun appareil n&apos;a de valeur.</translation>
    </message>
    <message>
        <source>The latest values</source>
        <translation>Les dernières valeurs</translation>
    </message>
    <message>
        <source>Add a field…</source>
        <translation>Ajouter un champ…</translation>
    </message>
    <message>
        <source>No field has been added yet.</source>
        <translation>Aucun champ n&apos;a encore été ajouté.</translation>
    </message>
    <message>
        <source>Device makers&apos; TLVs</source>
        <translation>TLV des fabricants</translation>
    </message>
    <message>
        <source>Load a .proto file to give a vendor&apos;s TLVs their names, types and forms.</source>
        <translation>Chargez un fichier .proto pour donner aux TLV d&apos;un fabricant leurs noms, types et formulaires.</translation>
    </message>
    <message>
        <source>Load a .proto file…</source>
        <translation>Charger un fichier .proto…</translation>
    </message>
    <message>
        <source>Any number in a TLV, or a reading of an observed resource, can be a field. It is then a column, a filter term such as field.battery&lt;3.3, a history, a threshold and a colour on the map.</source>
        <translation>Tout nombre d&apos;un TLV, ou toute mesure d&apos;une ressource observée, peut être un champ. C&apos;est alors une colonne, un terme de filtre comme field.battery&lt;3.3, un historique, un seuil et une couleur sur la carte.</translation>
    </message>
    <message>
        <source>Remove the field %1?</source>
        <translation>Supprimer le champ %1 ?</translation>
    </message>
    <message>
        <source>Its values and its history are lost. Its TLV stays in the reports.</source>
        <translation>Ses valeurs et son historique sont perdus. Son TLV reste dans les rapports.</translation>
    </message>
    <message>
        <source>Unload %1?</source>
        <translation>Décharger %1 ?</translation>
    </message>
    <message>
        <source>Its TLVs are then shown as bytes. Fields that were made from them go on working.</source>
        <translation>Ses TLV s&apos;affichent alors en octets. Les champs qui en sont tirés continuent de fonctionner.</translation>
    </message>
    <message>
        <source>Unload</source>
        <translation>Décharger</translation>
    </message>
    <message>
        <source>Add its TLV to the reports…</source>
        <translation>Ajouter son TLV aux rapports…</translation>
    </message>
    <message>
        <source>Unload…</source>
        <translation>Décharger…</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>Ajouter un champ</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>Suggestion : %1</translation>
    </message>
    <message>
        <source>TLV</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>Its name in SenML or JSON, or the path of a resource that is one number.</source>
        <translation>Son nom en SenML ou en JSON, ou le chemin d&apos;une ressource qui est un seul nombre.</translation>
    </message>
    <message>
        <source>Filters call it field.NAME.</source>
        <translation>Les filtres l&apos;appellent field.NOM.</translation>
    </message>
    <message>
        <source>A counter only rises, and its increase is charted.</source>
        <translation>Un compteur ne fait que croître, et sa hausse est tracée.</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplier par</translation>
    </message>
    <message>
        <source>Such as 0.001, from millivolts to volts.</source>
        <translation>Par exemple 0.001, des millivolts aux volts.</translation>
    </message>
    <message>
        <source>Of several</source>
        <translation>Parmi plusieurs</translation>
    </message>
    <message>
        <source>If a report has the value more than once.</source>
        <translation>Si un rapport contient la valeur plusieurs fois.</translation>
    </message>
    <message>
        <source>%1 must be a number.</source>
        <translation>%1 doit être un nombre.</translation>
    </message>
    <message>
        <source>A TLV</source>
        <translation>Un TLV</translation>
    </message>
    <message>
        <source>An observed resource</source>
        <translation>Une ressource observée</translation>
    </message>
    <message>
        <source>The usual</source>
        <translation>Comme d&apos;habitude</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>La première</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>La dernière</translation>
    </message>
    <message>
        <source>Add its TLV to the reports?</source>
        <translation>Ajouter son TLV aux rapports ?</translation>
    </message>
    <message>
        <source>Add to the reports</source>
        <translation>Ajouter aux rapports</translation>
    </message>
    <message>
        <source>Until they do, the field only gets a value when a device is asked for the TLV. Each of their devices is sent the new list after its next report, and its reports get longer.</source>
        <translation>D&apos;ici là, le champ n&apos;a de valeur que si l&apos;on demande le TLV à un appareil. Chacun de leurs appareils reçoit la nouvelle liste après son prochain rapport, et ses rapports s&apos;allongent.</translation>
    </message>
    <message>
        <source>Load a .proto file</source>
        <translation>Charger un fichier .proto</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charger</translation>
    </message>
    <message>
        <source>The maker&apos;s enterprise number, and the subtype. For a further TLV, load the file again.</source>
        <translation>Le numéro d&apos;entreprise du fabricant et le sous-type. Pour un autre TLV, chargez de nouveau le fichier.</translation>
    </message>
    <message>
        <source>Edit the plan of rollout %1</source>
        <translation>Modifier le plan du déploiement %1</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Also compare</source>
        <translation>Comparer aussi</translation>
    </message>
    <message>
        <source>Added fields. Higher is worse, or lower after :low.</source>
        <translation>Champs ajoutés. Plus haut est pire, ou plus bas après :low.</translation>
    </message>
    <message>
        <source>Who hears %1?</source>
        <translation>Qui entend %1 ?</translation>
    </message>
    <message>
        <source>Start a roll call</source>
        <translation>Lancer un appel</translation>
    </message>
    <message>
        <source>For at most</source>
        <translation>Pendant au plus</translation>
    </message>
    <message>
        <source>It asks at the pace of the slowest PAN, and goes on when this is closed.</source>
        <translation>Il demande au rythme du PAN le plus lent, et continue quand ceci est fermé.</translation>
    </message>
    <message>
        <source>A roll call sends the value again and again, and asks a few listeners to confirm each time.</source>
        <translation>Un appel envoie la valeur encore et encore, et demande chaque fois à quelques auditeurs de confirmer.</translation>
    </message>
    <message>
        <source>These are the first 1,000.</source>
        <translation>Voici les 1 000 premiers.</translation>
    </message>
    <message>
        <source>Save these devices, up to 50,000</source>
        <translation>Enregistrer ces appareils, jusqu&apos;à 50 000</translation>
    </message>
    <message>
        <source>The devices that should hear it; empty for all</source>
        <translation>Les appareils qui devraient l&apos;entendre ; vide pour tous</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>HTTP API on</source>
        <translation>API HTTP sur</translation>
    </message>
    <message>
        <source>Send the next key&apos;s certificate to devices whose profile takes it</source>
        <translation>Envoyer le certificat de la prochaine clé aux appareils dont le profil l’accepte</translation>
    </message>
    <message>
        <source>Its first line is the key&apos;s passphrase, or the token&apos;s PIN</source>
        <translation>Sa première ligne est la phrase secrète de la clé, ou le PIN du jeton</translation>
    </message>
    <message>
        <source>The private key as PEM, DER or PKCS#12; or a pkcs11: URI</source>
        <translation>La clé privée en PEM, DER ou PKCS#12 ; ou une URI pkcs11:</translation>
    </message>
    <message>
        <source>The key has this certificate already, so the subject is not used.</source>
        <translation>La clé a déjà ce certificat ; le sujet n’est donc pas utilisé.</translation>
    </message>
    <message>
        <source>PEM, the point in hex, a C array, a certificate or a signing request</source>
        <translation>PEM, le point en hexadécimal, un tableau C, un certificat ou une demande de signature</translation>
    </message>
    <message>
        <source>Of a new certificate or request, such as “CN=Meter NMS,O=City Power”</source>
        <translation>D’un nouveau certificat ou d’une demande, par exemple « CN=Meter NMS,O=City Power »</translation>
    </message>
    <message>
        <source>Keep a certificate for the key with it</source>
        <translation>Conserver un certificat avec la clé</translation>
    </message>
    <message>
        <source>In PEM or DER form</source>
        <translation>Au format PEM ou DER</translation>
    </message>
    <message>
        <source>This is not a PKCS#11 URI, such as pkcs11:token=fleet;object=csmp.</source>
        <translation>Ce n’est pas une URI PKCS#11, telle que pkcs11:token=fleet;object=csmp.</translation>
    </message>
    <message>
        <source>The token has failed: %1.</source>
        <translation>Le jeton a échoué : %1.</translation>
    </message>
    <message>
        <source>Register the token&apos;s module with p11-kit, and give the PIN as the passphrase. The URI cannot have module-path or pin-source.</source>
        <translation>Enregistrez le module du jeton auprès de p11-kit et donnez le PIN comme phrase secrète. L’URI ne peut contenir ni module-path ni pin-source.</translation>
    </message>
    <message>
        <source>No such token is present in a module that p11-kit knows.</source>
        <translation>Aucun jeton de ce type n’est présent dans un module connu de p11-kit.</translation>
    </message>
    <message>
        <source>The URI fits several tokens. Add its token= or serial=.</source>
        <translation>L’URI correspond à plusieurs jetons. Ajoutez token= ou serial=.</translation>
    </message>
    <message>
        <source>The token shows no such private key. Most show none without their PIN.</source>
        <translation>Le jeton ne montre aucune clé privée de ce type. La plupart n’en montrent aucune sans leur PIN.</translation>
    </message>
    <message>
        <source>The URI fits several keys. Add its object= or id=.</source>
        <translation>L’URI correspond à plusieurs clés. Ajoutez object= ou id=.</translation>
    </message>
    <message>
        <source>The token has neither a public key on P-256 nor a certificate for this key.</source>
        <translation>Le jeton n’a ni clé publique sur P-256 ni certificat pour cette clé.</translation>
    </message>
    <message>
        <source>The token does not answer.</source>
        <translation>Le jeton ne répond pas.</translation>
    </message>
    <message>
        <source>The token signs too slowly.</source>
        <translation>Le jeton signe trop lentement.</translation>
    </message>
    <message>
        <source>The token&apos;s private key does not belong to the public key.</source>
        <translation>La clé privée du jeton ne correspond pas à la clé publique.</translation>
    </message>
    <message>
        <source>The HTTP API cannot use the certificate, and only works on loopback.</source>
        <translation>L’API HTTP ne peut pas utiliser le certificat et ne fonctionne qu’en bouclage.</translation>
    </message>
    <message>
        <source>Give a token in the header “Authorization: Bearer TOKEN”.</source>
        <translation>Indiquez un jeton dans l’en-tête « Authorization: Bearer TOKEN ».</translation>
    </message>
    <message>
        <source>The HTTP API has been turned off.</source>
        <translation>L’API HTTP a été désactivée.</translation>
    </message>
    <message>
        <source>Send the body whole, with a Content-Length.</source>
        <translation>Envoyez le corps en entier, avec un Content-Length.</translation>
    </message>
    <message>
        <source>The request is larger than %1 MiB.</source>
        <translation>La requête dépasse %1 Mio.</translation>
    </message>
    <message>
        <source>This token has too many requests under way.</source>
        <translation>Ce jeton a trop de requêtes en cours.</translation>
    </message>
    <message>
        <source>The request has not arrived in time.</source>
        <translation>La requête n’est pas arrivée à temps.</translation>
    </message>
    <message>
        <source>The service&apos;s reply cannot be read.</source>
        <translation>La réponse du service est illisible.</translation>
    </message>
    <message>
        <source>The service has not answered within %1. A change may still have been made.</source>
        <translation>Le service n&apos;a pas répondu en %1. Une modification a pu être faite malgré tout.</translation>
    </message>
    <message>
        <source>It must have at least %1 characters, or be off.</source>
        <translation>Il doit avoir au moins %1 caractères, ou valoir off.</translation>
    </message>
    <message>
        <source>Webhook secret</source>
        <translation>Secret des webhooks</translation>
    </message>
    <message>
        <source>What is posted to any webhook is signed with this; or off.</source>
        <translation>Ce qui est envoyé aux webhooks est signé avec lui ; ou off.</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>Il ne répond pas.</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 ne peut pas être lu.</translation>
    </message>
    <message>
        <source>%1 reports were left out, because the MQTT broker did not take them in time.</source>
        <translation>%1 rapports ont été omis, car le broker MQTT ne les a pas pris à temps.</translation>
    </message>
    <message>
        <source>Events are not reaching the MQTT broker: %1</source>
        <translation>Les événements n’atteignent pas le broker MQTT : %1</translation>
    </message>
    <message>
        <source>The MQTT broker was away for so long that events have expired before it got them.</source>
        <translation>Le broker MQTT a été absent si longtemps que des événements ont expiré avant qu’il les reçoive.</translation>
    </message>
    <message>
        <source>It must be a URL such as mqtts://user:password@broker.example.org/meshdeck, or off.</source>
        <translation>Ce doit être une URL telle que mqtts://user:password@broker.example.org/meshdeck, ou off.</translation>
    </message>
    <message>
        <source>It must be the absolute path of a file at the service&apos;s machine, or off.</source>
        <translation>Ce doit être le chemin absolu d’un fichier sur la machine du service, ou off.</translation>
    </message>
    <message>
        <source>MQTT</source>
        <translation>MQTT</translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation>Broker MQTT</translation>
    </message>
    <message>
        <source>The event stream is published there, such as mqtts://user:password@host/prefix; or off.</source>
        <translation>Le flux d’événements y est publié, par exemple mqtts://user:password@host/prefix ; ou off.</translation>
    </message>
    <message>
        <source>Broker&apos;s authority</source>
        <translation>Autorité du broker</translation>
    </message>
    <message>
        <source>A PEM file that the broker&apos;s certificate is checked against; off for the system&apos;s authorities.</source>
        <translation>Un fichier PEM qui sert à vérifier le certificat du broker ; off pour les autorités du système.</translation>
    </message>
    <message>
        <source>Publish reports</source>
        <translation>Publier les rapports</translation>
    </message>
    <message>
        <source>A device&apos;s fields also go to the broker with each report.</source>
        <translation>Les champs d’un appareil vont aussi au broker à chaque rapport.</translation>
    </message>
    <message>
        <source>There is no X.509 certificate.</source>
        <translation>Il n’y a pas de certificat X.509.</translation>
    </message>
    <message>
        <source>The certificate is for another key.</source>
        <translation>Le certificat est celui d’une autre clé.</translation>
    </message>
    <message>
        <source>Give a certificate, or the subject of a new one or of a signing request.</source>
        <translation>Indiquez un certificat, ou le sujet d’un nouveau certificat ou d’une demande de signature.</translation>
    </message>
    <message>
        <source>Made a signing request for the key.</source>
        <translation>Demande de signature créée pour la clé.</translation>
    </message>
    <message>
        <source>Gave the signing key a certificate.</source>
        <translation>Certificat associé à la clé de signature.</translation>
    </message>
    <message>
        <source>Give a file or a token&apos;s URI, not both.</source>
        <translation>Indiquez un fichier ou l’URI d’un jeton, pas les deux.</translation>
    </message>
    <message>
        <source>Registrations and commands are waiting for the signing key&apos;s token. %1</source>
        <translation>Les enregistrements et les commandes attendent le jeton de la clé de signature. %1</translation>
    </message>
    <message>
        <source>This idempotency key has been used for another request.</source>
        <translation>Cette clé d’idempotence a servi à une autre requête.</translation>
    </message>
    <message>
        <source>The request has been carried out. Its reply was secret or large, and has not been kept.</source>
        <translation>La requête a été exécutée. Sa réponse était secrète ou volumineuse et n’a pas été conservée.</translation>
    </message>
    <message>
        <source>A request with this idempotency key is still under way.</source>
        <translation>Une requête avec cette clé d’idempotence est encore en cours.</translation>
    </message>
    <message>
        <source>For programs with a token, such as [::]:8443; or off. It uses TLS except on loopback.</source>
        <translation>Pour les programmes munis d’un jeton, par exemple [::]:8443 ; ou off. TLS est utilisé sauf en bouclage.</translation>
    </message>
    <message>
        <source>Ask for at most %1 entries at a time.</source>
        <translation>Demandez au plus %1 entrées à la fois.</translation>
    </message>
    <message>
        <source>“after” must be the “next” of an earlier page in the same order.</source>
        <translation>« after » doit être le « next » d’une page précédente dans le même ordre.</translation>
    </message>
    <message>
        <source>There is no such device.</source>
        <translation>Cet appareil n’existe pas.</translation>
    </message>
    <message>
        <source>This route takes no body.</source>
        <translation>Cette route n’accepte pas de corps.</translation>
    </message>
    <message>
        <source>The body is nested more than %1 deep.</source>
        <translation>Le corps est imbriqué sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>The body is not JSON: %1, at byte %2.</source>
        <translation>Le corps n’est pas du JSON : %1, à l’octet %2.</translation>
    </message>
    <message>
        <source>The body must be a JSON object.</source>
        <translation>Le corps doit être un objet JSON.</translation>
    </message>
    <message>
        <source>This route has no parameter “%1”.</source>
        <translation>Cette route n’a pas de paramètre « %1 ».</translation>
    </message>
    <message>
        <source>“%1” is given twice, with different values.</source>
        <translation>« %1 » est donné deux fois, avec des valeurs différentes.</translation>
    </message>
    <message>
        <source>This would act on every device. Name a filter or EIDs, or add all=true to the URL.</source>
        <translation>Cela agirait sur tous les appareils. Indiquez un filtre ou des EID, ou ajoutez all=true à l’URL.</translation>
    </message>
    <message>
        <source>The URL must be percent-encoded UTF-8. Write a percent sign as %25.</source>
        <translation>L’URL doit être en UTF-8 encodé avec des pourcents. Écrivez un signe pour cent sous la forme %25.</translation>
    </message>
    <message>
        <source>There is no such route. GET /api/v1/openapi.json lists them.</source>
        <translation>Cette route n’existe pas. GET /api/v1/openapi.json en donne la liste.</translation>
    </message>
    <message>
        <source>The methods of this path are: %1.</source>
        <translation>Les méthodes de ce chemin sont : %1.</translation>
    </message>
    <message>
        <source>Rows of routers are passed over, since they do not speak CSMP (%1).</source>
        <translation>Les lignes de routeurs sont ignorées, car ils ne parlent pas CSMP (%1).</translation>
    </message>
    <message>
        <source>The next key has no certificate. Make one with: key export --next --format x509</source>
        <translation>La prochaine clé n’a pas de certificat. Créez-en un avec : key export --next --format x509</translation>
    </message>
    <message>
        <source>The next key&apos;s certificate has %1 bytes, and a device takes %2.</source>
        <translation>Le certificat de la prochaine clé fait %1 octets, et un appareil en accepte %2.</translation>
    </message>
    <message>
        <source>Nothing was sent: its profile “%1” takes no certificate.</source>
        <translation>Rien n’a été envoyé : son profil « %1 » n’accepte pas de certificat.</translation>
    </message>
    <message>
        <source>A subject is a name of up to 64 characters, or a list such as “CN=Meter NMS,O=City Power”.</source>
        <translation>Un sujet est un nom de 64 caractères au plus, ou une liste telle que « CN=Meter NMS,O=City Power ».</translation>
    </message>
    <message>
        <source>The key has a passphrase. Give it to `key import` with --passphrase-file.</source>
        <translation>La clé a une phrase secrète. Donnez-la à `key import` avec --passphrase-file.</translation>
    </message>
    <message>
        <source>The passphrase does not open the key.</source>
        <translation>La phrase secrète n’ouvre pas la clé.</translation>
    </message>
    <message>
        <source>A file with a key has at most %1 KiB.</source>
        <translation>Un fichier de clé fait au plus %1 Kio.</translation>
    </message>
    <message>
        <source>This is a Java keystore. Convert it with: keytool -importkeystore -deststoretype PKCS12</source>
        <translation>C’est un keystore Java. Convertissez-le avec : keytool -importkeystore -deststoretype PKCS12</translation>
    </message>
    <message>
        <source>There is no private key in PEM, DER or PKCS#12 form.</source>
        <translation>Il n’y a pas de clé privée au format PEM, DER ou PKCS#12.</translation>
    </message>
    <message>
        <source>The stream ends before the cursor %1. It may have been restored from a backup. Read the present state again, and go on from now.</source>
        <translation>Le flux se termine avant le curseur %1. Il a peut-être été restauré depuis une sauvegarde. Relisez l’état actuel et reprenez à partir de maintenant.</translation>
    </message>
    <message>
        <source>The cursor %1 has expired: the entries up to %2 have been deleted. Read the present state again, and go on from the cursor 0.</source>
        <translation>Le curseur %1 a expiré : les entrées jusqu’à %2 ont été supprimées. Relisez l’état actuel et reprenez au curseur 0.</translation>
    </message>
    <message>
        <source>Send the next key</source>
        <translation>Envoyer la prochaine clé</translation>
    </message>
    <message>
        <source>Takes a new certificate</source>
        <translation>Accepte un nouveau certificat</translation>
    </message>
    <message>
        <source>In SignatureSettings (TLV 79).</source>
        <translation>Dans SignatureSettings (TLV 79).</translation>
    </message>
    <message>
        <source>Send it to the devices…</source>
        <translation>L’envoyer aux appareils…</translation>
    </message>
    <message>
        <source>1. Make the next key, and put it in your devices: with new firmware, or by sending it to those whose profile takes a certificate.</source>
        <translation>1. Créez la prochaine clé et placez-la dans vos appareils : avec un nouveau micrologiciel, ou en l’envoyant à ceux dont le profil accepte un certificat.</translation>
    </message>
    <message>
        <source>Send the next key?</source>
        <translation>Envoyer la prochaine clé ?</translation>
    </message>
    <message numerus="yes">
        <source>It goes to up to %Ln device(s). One that takes it no longer accepts the present key.</source>
        <translation>
            <numerusform>Elle va à %Ln appareil au plus. Celui qui la prend n’accepte plus la clé actuelle.</numerusform>
            <numerusform>Elle va à %Ln appareils au plus. Celui qui la prend n’accepte plus la clé actuelle.</numerusform>
        </translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Rule %1 is not used. %2</source>
        <translation>La règle %1 n’est pas utilisée. %2</translation>
    </message>
    <message>
        <source>In OpenSCHC&apos;s JSON, or RFC 9363&apos;s JSON or XML</source>
        <translation>En JSON d’OpenSCHC, ou en JSON ou XML de la RFC 9363</translation>
    </message>
    <message>
        <source>Make rules for the IPv6 and UDP headers too</source>
        <translation>Créer aussi des règles pour les en-têtes IPv6 et UDP</translation>
    </message>
    <message>
        <source>Several sheets hold EIDs: %1. Choose one with --sheet.</source>
        <translation>Plusieurs feuilles contiennent des EID : %1. Choisissez-en une avec --sheet.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read.</source>
        <translation>La feuille « %1 » est lue.</translation>
    </message>
    <message>
        <source>Add or update devices from CSV, xlsx or GeoJSON: all rows, or none</source>
        <translation>Ajouter ou mettre à jour des appareils depuis un fichier CSV, xlsx ou GeoJSON : toutes les lignes ou aucune</translation>
    </message>
    <message>
        <source>Of a workbook, by its name or number</source>
        <translation>D’un classeur, par son nom ou son numéro</translation>
    </message>
    <message>
        <source>Write devices to a CSV or GeoJSON file; - is standard output</source>
        <translation>Écrire les appareils dans un fichier CSV ou GeoJSON ; - est la sortie standard</translation>
    </message>
    <message>
        <source>Without it, a name that ends in .geojson means GeoJSON</source>
        <translation>À défaut, un nom qui finit par .geojson signifie GeoJSON</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Emplacement : %1</translation>
    </message>
    <message>
        <source>Send and ask for blocks of so many bytes</source>
        <translation>Envoyer et demander des blocs de ce nombre d’octets</translation>
    </message>
    <message>
        <source>A block has 16, 32, 64, 128, 256, 512 or 1024 bytes.</source>
        <translation>Un bloc a 16, 32, 64, 128, 256, 512 ou 1024 octets.</translation>
    </message>
    <message>
        <source>of the link type %1</source>
        <translation>du type de liaison %1</translation>
    </message>
    <message>
        <source>without IP</source>
        <translation>sans IP</translation>
    </message>
    <message>
        <source>without UDP</source>
        <translation>sans UDP</translation>
    </message>
    <message>
        <source>with headers that are cut or damaged</source>
        <translation>aux en-têtes tronqués ou endommagés</translation>
    </message>
    <message>
        <source>fragments of packets that never became whole</source>
        <translation>fragments de paquets restés incomplets</translation>
    </message>
    <message>
        <source>radio frames without 6LoWPAN</source>
        <translation>trames radio sans 6LoWPAN</translation>
    </message>
    <message>
        <source>encrypted radio frames</source>
        <translation>trames radio chiffrées</translation>
    </message>
    <message>
        <source>with an unknown kind of 6LoWPAN</source>
        <translation>avec une forme inconnue de 6LoWPAN</translation>
    </message>
    <message>
        <source>Frames that were passed over (%1).</source>
        <translation>Trames ignorées (%1).</translation>
    </message>
    <message>
        <source>%1 is not a pcap or pcapng file. Unpack it first if it is packed with anything but gzip.</source>
        <translation>%1 n’est pas un fichier pcap ou pcapng. Décompressez-le d’abord s’il est compressé autrement qu’avec gzip.</translation>
    </message>
    <message>
        <source>%1 holds frames of the link type %2. Meshdeck reads Ethernet, Linux cooked, raw IP, loopback and IEEE 802.15.4.</source>
        <translation>%1 contient des trames du type de liaison %2. Meshdeck lit Ethernet, Linux cooked, IP brut, loopback et IEEE 802.15.4.</translation>
    </message>
    <message>
        <source>%1 has no packets.</source>
        <translation>%1 ne contient aucun paquet.</translation>
    </message>
    <message>
        <source>Some addresses are shown without their prefix, which 6LoWPAN has left to a context.</source>
        <translation>Certaines adresses sont affichées sans leur préfixe, que 6LoWPAN a laissé à un contexte.</translation>
    </message>
    <message>
        <source>it ends inside a packet</source>
        <translation>il se termine au milieu d’un paquet</translation>
    </message>
    <message>
        <source>a length is impossible</source>
        <translation>une longueur est impossible</translation>
    </message>
    <message>
        <source>it has too many interfaces</source>
        <translation>il a trop d’interfaces</translation>
    </message>
    <message>
        <source>a packet names an interface that is not described</source>
        <translation>un paquet nomme une interface qui n’est pas décrite</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 GiB</source>
        <translation>il dépasse %1 Gio une fois décompressé</translation>
    </message>
    <message>
        <source>The server took the first block for the whole body: it answered %1.</source>
        <translation>Le serveur a pris le premier bloc pour tout le corps : il a répondu %1.</translation>
    </message>
    <message>
        <source>not one point</source>
        <translation>pas un point unique</translation>
    </message>
    <message>
        <source>These columns were recognised by their values: %1.</source>
        <translation>Ces colonnes ont été reconnues à leurs valeurs : %1.</translation>
    </message>
    <message>
        <source>These columns look like a position, and are only kept as text: %1. A position must be in degrees of WGS 84.</source>
        <translation>Ces colonnes ressemblent à une position et ne sont gardées que comme texte : %1. Une position doit être en degrés WGS 84.</translation>
    </message>
    <message>
        <source>“%1” is not a position in WGS 84, such as POINT (11.5 48.1) or 48.1, 11.5.</source>
        <translation>« %1 » n’est pas une position en WGS 84, telle que POINT (11.5 48.1) ou 48.1, 11.5.</translation>
    </message>
    <message>
        <source>This is an old Excel file, or one with a password. Save it as xlsx without one, or as CSV.</source>
        <translation>C’est un ancien fichier Excel, ou un fichier avec mot de passe. Enregistrez-le en xlsx sans mot de passe, ou en CSV.</translation>
    </message>
    <message>
        <source>The file is packed with gzip. Unpack it first.</source>
        <translation>Le fichier est compressé avec gzip. Décompressez-le d’abord.</translation>
    </message>
    <message>
        <source>This ZIP file is no xlsx workbook. Unpack it, or save it as xlsx or CSV.</source>
        <translation>Ce fichier ZIP n’est pas un classeur xlsx. Décompressez-le, ou enregistrez-le en xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>The sheet is too large.</source>
        <translation>La feuille est trop grande.</translation>
    </message>
    <message>
        <source>A document type is not allowed.</source>
        <translation>Un type de document n’est pas autorisé.</translation>
    </message>
    <message>
        <source>The workbook cannot be read, in %1: %2</source>
        <translation>Le classeur est illisible, dans %1 : %2</translation>
    </message>
    <message>
        <source>The formula in %1 has not been calculated. Open the file in a spreadsheet, and save it.</source>
        <translation>La formule en %1 n’a pas été calculée. Ouvrez le fichier dans un tableur et enregistrez-le.</translation>
    </message>
    <message>
        <source>The workbook has no sheet “%1”. It has: %2.</source>
        <translation>Le classeur n’a pas de feuille « %1 ». Il a : %2.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: %1.</source>
        <translation>Le fichier est endommagé ou tronqué : %1.</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MiB.</source>
        <translation>Le fichier dépasse %1 Mio une fois décompressé.</translation>
    </message>
    <message>
        <source>Its phantom request has another body.</source>
        <translation>Sa requête fantôme a un autre corps.</translation>
    </message>
    <message>
        <source>Its phantom request accepts another format.</source>
        <translation>Sa requête fantôme accepte un autre format.</translation>
    </message>
    <message>
        <source>No packet has the measurement option. UDP datagrams: %1. CoAP requests and responses among them: %2.</source>
        <translation>Aucun paquet n’a l’option de mesure. Datagrammes UDP : %1. Requêtes et réponses CoAP parmi eux : %2.</translation>
    </message>
    <message>
        <source>The LwM2M TLVs are cut short, or do not fit together.</source>
        <translation>Les TLV LwM2M sont tronqués ou incohérents.</translation>
    </message>
    <message>
        <source>LwM2M TLV does not tell whether these are whole numbers, fractions or text, so they give no value: %1.</source>
        <translation>Le TLV de LwM2M ne dit pas s’il s’agit d’entiers, de fractions ou de texte ; ils ne donnent donc aucune valeur : %1.</translation>
    </message>
    <message>
        <source>LwM2M&apos;s JSON is an object with the list “e”.</source>
        <translation>Le JSON de LwM2M est un objet avec la liste « e ».</translation>
    </message>
    <message>
        <source>Only the first %1 names and the newest %2 earlier values are read.</source>
        <translation>Seuls les %1 premiers noms et les %2 valeurs antérieures les plus récentes sont lus.</translation>
    </message>
    <message>
        <source>It is not an object.</source>
        <translation>Ce n’est pas un objet.</translation>
    </message>
    <message>
        <source>Its field “%1” must be understood, and is unknown.</source>
        <translation>Son champ « %1 » doit être compris, et il est inconnu.</translation>
    </message>
    <message>
        <source>Its field “%1” has a value of the wrong type.</source>
        <translation>Son champ « %1 » a une valeur du mauvais type.</translation>
    </message>
    <message>
        <source>It is of the SenML version %1, which is unknown.</source>
        <translation>Il est de la version %1 de SenML, qui est inconnue.</translation>
    </message>
    <message>
        <source>The SenML cannot be used because of its record %1. %2</source>
        <translation>Le SenML est inutilisable à cause de son enregistrement %1. %2</translation>
    </message>
    <message>
        <source>The rule is kept as it is.</source>
        <translation>La règle est conservée telle quelle.</translation>
    </message>
    <message>
        <source>Its rule %1 cannot be used. %2</source>
        <translation>Sa règle %1 est inutilisable. %2</translation>
    </message>
    <message>
        <source>Meshdeck does not know the field %1.</source>
        <translation>Meshdeck ne connaît pas le champ %1.</translation>
    </message>
    <message>
        <source>With an unknown field</source>
        <translation>Avec un champ inconnu</translation>
    </message>
    <message>
        <source>Rule %1 can only be written in the format that it came in. %2</source>
        <translation>La règle %1 ne peut être écrite que dans son format d’origine. %2</translation>
    </message>
    <message>
        <source>The elements are nested too deeply.</source>
        <translation>Les éléments sont trop imbriqués.</translation>
    </message>
    <message>
        <source>There is more than one set of rules. Give each its own file.</source>
        <translation>Il y a plus d’un jeu de règles. Donnez à chacun son propre fichier.</translation>
    </message>
    <message>
        <source>The XML cannot be read at line %1: %2</source>
        <translation>Le XML est illisible à la ligne %1 : %2</translation>
    </message>
    <message>
        <source>These are no SCHC rules: the XML has no element “schc”.</source>
        <translation>Ce ne sont pas des règles SCHC : le XML n’a pas d’élément « schc ».</translation>
    </message>
    <message>
        <source>None of the capture&apos;s datagrams matches the filter.</source>
        <translation>Aucun datagramme de la capture ne correspond au filtre.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Tronqué</translation>
    </message>
    <message>
        <source>The datagram&apos;s code or port is not CoAP&apos;s.</source>
        <translation>Le code ou le port du datagramme n’est pas celui de CoAP.</translation>
    </message>
    <message>
        <source>Only %1 of its %2 bytes were captured.</source>
        <translation>Seuls %1 de ses %2 octets ont été capturés.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) left out: not CoAP, cut, or beyond the first %1.</source>
        <translation>
            <numerusform>%Ln datagramme écarté : non CoAP, tronqué ou au-delà des %1 premiers.</numerusform>
            <numerusform>%Ln datagrammes écartés : non CoAP, tronqués ou au-delà des %1 premiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)</source>
        <translation>Captures (*.pcap *.pcapng *.cap *.gz);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>No service is running on %1.</source>
        <translation>Aucun service ne tourne sur %1.</translation>
    </message>
    <message>
        <source>The service belongs to another user or container. Stop it there.</source>
        <translation>Le service appartient à un autre utilisateur ou conteneur. Arrêtez-le là-bas.</translation>
    </message>
    <message>
        <source>The service has not stopped within a minute.</source>
        <translation>Le service ne s’est pas arrêté en une minute.</translation>
    </message>
    <message>
        <source>Stop the service that runs on the data directory</source>
        <translation>Arrêter le service qui tourne sur le dossier de données</translation>
    </message>
    <message>
        <source>%1 cannot be started.</source>
        <translation>Impossible de lancer %1.</translation>
    </message>
    <message>
        <source>The service has not started in the background. %1</source>
        <translation>Le service n’a pas démarré en arrière-plan. %1</translation>
    </message>
    <message numerus="yes">
        <source>The packets of %Ln device(s) cannot be decompressed. Assign the rules that the devices hold.</source>
        <translation>
            <numerusform>Les paquets de %Ln appareil ne peuvent pas être décompressés. Attribuez les règles qu’il détient.</numerusform>
            <numerusform>Les paquets de %Ln appareils ne peuvent pas être décompressés. Attribuez les règles qu’ils détiennent.</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved the group %1.</source>
        <translation>Groupe %1 enregistré.</translation>
    </message>
    <message>
        <source>Nobody can reach this value. Give “Standard CoAP” an address in the settings.</source>
        <translation>Personne ne peut atteindre cette valeur. Donnez une adresse à « CoAP standard » dans les réglages.</translation>
    </message>
    <message>
        <source>Changed the PAN %1.</source>
        <translation>PAN %1 modifié.</translation>
    </message>
    <message>
        <source>Ask for at most %1 addresses.</source>
        <translation>Demandez au plus %1 adresses.</translation>
    </message>
    <message>
        <source>Devices that send to the present address are cut off.</source>
        <translation>Les appareils qui émettent vers l’adresse actuelle seront coupés.</translation>
    </message>
    <message>
        <source>Registration limit</source>
        <translation>Limite d’enregistrements</translation>
    </message>
    <message>
        <source>Any device that can reach the service may join the fleet.</source>
        <translation>Tout appareil qui atteint le service pourra rejoindre le parc.</translation>
    </message>
    <message>
        <source>Devices that listen on another port get no command and no update.</source>
        <translation>Les appareils qui écoutent sur un autre port ne recevront ni commande ni mise à jour.</translation>
    </message>
    <message>
        <source>Devices that send to the present path are cut off.</source>
        <translation>Les appareils qui émettent vers le chemin actuel seront coupés.</translation>
    </message>
    <message>
        <source>Devices that use another path get no command and no update.</source>
        <translation>Les appareils qui utilisent un autre chemin ne recevront ni commande ni mise à jour.</translation>
    </message>
    <message>
        <source>While it has a URL, devices that register are sent there, and are lost to this service.</source>
        <translation>Tant qu’une URL y figure, les appareils qui s’enregistrent y sont envoyés et ce service les perd.</translation>
    </message>
    <message>
        <source>A shorter time cuts off devices whose clocks are wrong. A longer one lets commands be replayed for longer.</source>
        <translation>Une durée plus courte coupe les appareils dont l’horloge est fausse. Une plus longue permet de rejouer les commandes plus longtemps.</translation>
    </message>
    <message>
        <source>Notification spacing</source>
        <translation>Espacement des notifications</translation>
    </message>
    <message>
        <source>The transmissions that a packet is expected to need. RPL counts 128 for each; some devices have another scale.</source>
        <translation>Le nombre d’émissions attendu pour un paquet. RPL compte 128 pour chacune ; certains appareils ont une autre échelle.</translation>
    </message>
    <message>
        <source>Devices behind a relay are cut off while it is silent.</source>
        <translation>Les appareils derrière un relais sont coupés tant qu’il se tait.</translation>
    </message>
    <message>
        <source>No other device is known to route through this selection.</source>
        <translation>Aucun autre appareil connu ne passe par cette sélection.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other device(s) route through this selection, and are cut off while it is silent.</source>
        <translation>
            <numerusform>%Ln autre appareil passe par cette sélection et sera coupé tant qu’elle se tait.</numerusform>
            <numerusform>%Ln autres appareils passent par cette sélection et seront coupés tant qu’elle se tait.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the rules without a check?</source>
        <translation>Modifier les règles sans vérification ?</translation>
    </message>
    <message>
        <source>Change the rules</source>
        <translation>Modifier les règles</translation>
    </message>
    <message numerus="yes">
        <source>Change the rules that %Ln device(s) use?</source>
        <translation>
            <numerusform>Modifier les règles qu’utilise %Ln appareil ?</numerusform>
            <numerusform>Modifier les règles qu’utilisent %Ln appareils ?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) hold other rules, and will be cut off.</source>
        <translation>
            <numerusform>%Ln appareil détient d’autres règles et sera coupé.</numerusform>
            <numerusform>%Ln appareils détiennent d’autres règles et seront coupés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Meshdeck does not send rules to devices. What they compress with a rule that differs here cannot be read until both sides hold the same rules again.</source>
        <translation>Meshdeck n’envoie pas de règles aux appareils. Ce qu’ils compressent avec une règle qui diffère ici reste illisible tant que les deux côtés n’ont pas les mêmes règles.</translation>
    </message>
    <message>
        <source>About Meshdeck</source>
        <translation>À propos de Meshdeck</translation>
    </message>
    <message>
        <source>Version %1, with Qt %2</source>
        <translation>Version %1, avec Qt %2</translation>
    </message>
    <message>
        <source>The console for meters, street lights and sensors that speak CSMP.</source>
        <translation>La console des compteurs, lampadaires et capteurs qui parlent CSMP.</translation>
    </message>
    <message>
        <source>Meshdeck is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Meshdeck est un logiciel libre sous GNU General Public License, version 3 ou ultérieure. Il est fourni sans garantie.</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licence</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>Partout</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Meshdeck manual</source>
        <translation>Manuel de Meshdeck (en anglais)</translation>
    </message>
    <message>
        <source>No page has that text.</source>
        <translation>Aucune page ne contient ce texte.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Chercher dans le manuel</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get “%2” in place of “%1” at once.</source>
        <translation>
            <numerusform>Environ %Ln observateur reçoit aussitôt « %2 » à la place de « %1 ».</numerusform>
            <numerusform>Environ %Ln observateurs reçoivent aussitôt « %2 » à la place de « %1 ».</numerusform>
        </translation>
    </message>
    <message>
        <source>It loses its Group OSCORE protection, so anyone on the network can read and forge it.</source>
        <translation>La valeur perd sa protection Group OSCORE : quiconque sur le réseau pourra la lire et la falsifier.</translation>
    </message>
    <message numerus="yes">
        <source>Of about %Ln observer(s), those without the new group&apos;s keys are cut off.</source>
        <translation>
            <numerusform>Environ %Ln observateur sera coupé s’il n’a pas les clés du nouveau groupe.</numerusform>
            <numerusform>Sur environ %Ln observateurs, ceux qui n’ont pas les clés du nouveau groupe seront coupés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1?</source>
        <translation>Modifier %1 ?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln running rollout(s) would wait.</source>
        <translation>
            <numerusform>%Ln déploiement en cours attendrait.</numerusform>
            <numerusform>%Ln déploiements en cours attendraient.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep watching the fleet?</source>
        <translation>Continuer à surveiller le parc ?</translation>
    </message>
    <message>
        <source>The service runs inside this console.</source>
        <translation>Le service tourne dans cette console.</translation>
    </message>
    <message numerus="yes">
        <source>If it stops, %Ln device(s) are not watched and no alarm is sent.</source>
        <translation>
            <numerusform>S’il s’arrête, %Ln appareil n’est plus surveillé et aucune alarme n’est envoyée.</numerusform>
            <numerusform>S’il s’arrête, %Ln appareils ne sont plus surveillés et aucune alarme n’est envoyée.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the service</source>
        <translation>Arrêter le service</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Leave it running</source>
        <translation>Le laisser tourner</translation>
    </message>
    <message>
        <source>If you leave it running, it goes on in the background until this machine shuts down or you run “meshdeck-cli stop”. The next console connects to it.</source>
        <translation>Si vous le laissez tourner, il continue en arrière-plan jusqu’à l’arrêt de cette machine ou jusqu’à « meshdeck-cli stop ». La prochaine console s’y connectera.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Setting · %1</source>
        <translation>Réglage · %1</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>This console</source>
        <translation>Cette console</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Device · %1</source>
        <translation>Appareil · %1</translation>
    </message>
    <message>
        <source>Nothing has arrived yet. Check that the border router has a route to this machine, and that no firewall holds back UDP to %1.</source>
        <translation>Rien n’est encore arrivé. Vérifiez que le routeur de bordure a une route vers cette machine et qu’aucun pare-feu ne bloque l’UDP vers %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) have arrived.</source>
        <translation>
            <numerusform>%Ln datagramme est arrivé.</numerusform>
            <numerusform>%Ln datagrammes sont arrivés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) are refused because they are not in the inventory. Admit them below.</source>
        <translation>
            <numerusform>%Ln appareil est refusé car il n’est pas dans l’inventaire. Admettez-le ci-dessous.</numerusform>
            <numerusform>%Ln appareils sont refusés car ils ne sont pas dans l’inventaire. Admettez-les ci-dessous.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) have been answered, and have not reported yet. If that lasts, they hold another key, their clock is wrong, or the answer does not reach them.</source>
        <translation>
            <numerusform>%Ln appareil a eu sa réponse et n’a pas encore envoyé de rapport. Si cela dure, il a une autre clé, son horloge est fausse ou la réponse ne lui parvient pas.</numerusform>
            <numerusform>%Ln appareils ont eu leur réponse et n’ont pas encore envoyé de rapport. Si cela dure, ils ont une autre clé, leur horloge est fausse ou la réponse ne leur parvient pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>A request was not for CSMP&apos;s /r or /c. If devices put a path in front, set “Base path”. The last: %1</source>
        <translation>Une requête ne visait ni /r ni /c de CSMP. Si les appareils ajoutent un préfixe, réglez « Chemin de base ». La dernière : %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) could not be read. The last: %1</source>
        <translation>
            <numerusform>%Ln datagramme était illisible : %1</numerusform>
            <numerusform>%Ln datagrammes étaient illisibles. Le dernier : %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln report(s) came with another manager&apos;s session. Their devices are told to register.</source>
        <translation>
            <numerusform>%Ln rapport portait la session d’un autre gestionnaire. Son appareil est invité à s’enregistrer.</numerusform>
            <numerusform>%Ln rapports portaient la session d’un autre gestionnaire. Leurs appareils sont invités à s’enregistrer.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) could not be sent. This machine may have no route back into the mesh.</source>
        <translation>
            <numerusform>%Ln réponse n’a pas pu être envoyée. Il manque peut-être à cette machine une route vers le maillage.</numerusform>
            <numerusform>%Ln réponses n’ont pas pu être envoyées. Il manque peut-être à cette machine une route vers le maillage.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not an EID: it has %Ln hex digit(s), not 16.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» n’est pas un EID&#xa0;: il a %Ln chiffre hexadécimal, et non 16.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» n’est pas un EID&#xa0;: il a %Ln chiffres hexadécimaux, et non 16.</numerusform>
        </translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Live, going back %1</source>
        <translation>En direct, sur %1</translation>
    </message>
    <message>
        <source>Ended</source>
        <comment>before a time</comment>
        <translation>Fin</translation>
    </message>
    <message>
        <source>A silence can name at most %1 devices. Write a filter that describes the selected ones, such as by their PAN, group or label.</source>
        <translation>Une mise en silence peut nommer au plus %1 appareils. Écrivez un filtre qui décrit ceux sélectionnés, par exemple par PAN, groupe ou étiquette.</translation>
    </message>
    <message>
        <source>There is no token yet.</source>
        <translation>Il n’y a pas encore de jeton.</translation>
    </message>
</context>
<context>
    <name>meshdeck::api::Client</name>
    <message>
        <source>The connection to the service was lost.</source>
        <translation>La connexion au service a été perdue.</translation>
    </message>
    <message>
        <source>The service is not running.</source>
        <translation>Le service ne tourne pas.</translation>
    </message>
    <message>
        <source>The request is larger than %1 MiB.</source>
        <translation>La requête dépasse %1 Mio.</translation>
    </message>
    <message>
        <source>The service&apos;s reply cannot be read.</source>
        <translation>La réponse du service est illisible.</translation>
    </message>
    <message>
        <source>The service has not answered within %1. A change may still have been made.</source>
        <translation>Le service n&apos;a pas répondu en %1. Une modification a pu être faite malgré tout.</translation>
    </message>
</context>
<context>
    <name>meshdeck::api::Router</name>
    <message>
        <source>The reply is larger than %1 MiB. Ask for less.</source>
        <translation>La réponse dépasse %1 Mio. Demandez-en moins.</translation>
    </message>
    <message>
        <source>The running service does not know %1. It may be an older version.</source>
        <translation>Le service en cours ne connaît pas %1. Sa version est peut-être plus ancienne.</translation>
    </message>
    <message>
        <source>The request cannot be read.</source>
        <translation>La requête est illisible.</translation>
    </message>
    <message>
        <source>An idempotency key has at most %1 bytes.</source>
        <translation>Une clé d’idempotence fait au plus %1 octets.</translation>
    </message>
</context>
<context>
    <name>meshdeck::console::Console</name>
    <message>
        <source>Sign in at %1</source>
        <translation>Se connecter à %1</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Jeton</translation>
    </message>
    <message>
        <source>Empty if an authority has signed its certificate</source>
        <translation>Vide si une autorité a signé son certificat</translation>
    </message>
    <message>
        <source>This console is not signed in.</source>
        <translation>Cette console n’est pas connectée.</translation>
    </message>
    <message>
        <source>Sign in…</source>
        <translation>Se connecter…</translation>
    </message>
    <message>
        <source>%1 The console keeps trying.</source>
        <translation>%1 La console continue d’essayer.</translation>
    </message>
    <message>
        <source>The service has stopped. The console goes on when it is back; trying again runs it in this console.</source>
        <translation>Le service s’est arrêté. La console reprendra à son retour&#xa0;; réessayer l’exécute dans cette console.</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Empreinte du certificat</translation>
    </message>
    <message>
        <source>The fleet is not being watched. %1</source>
        <translation>Le parc n’est pas surveillé. %1</translation>
    </message>
    <message>
        <source>The service is moving to the background. This window closes when it runs there.</source>
        <translation>Le service passe en arrière-plan. Cette fenêtre se fermera dès qu’il y tournera.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ActivityCard</name>
    <message>
        <source>Registrations and reports</source>
        <translation>Enregistrements et rapports</translation>
    </message>
    <message>
        <source>5 min</source>
        <translation>5 min</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ArrivalsCard</name>
    <message>
        <source>What arrives</source>
        <translation>Ce qui arrive</translation>
    </message>
    <message>
        <source>Show the packets</source>
        <translation>Voir les paquets</translation>
    </message>
    <message>
        <source>The service is not listening, so nothing can arrive.</source>
        <translation>Le service n’écoute pas, rien ne peut donc arriver.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::AvailabilityCard</name>
    <message>
        <source>Availability, last 7 days</source>
        <translation>Disponibilité, 7 derniers jours</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Rapports</translation>
    </message>
    <message>
        <source>%1, %2 points</source>
        <translation>%1, %2 points</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ChangesCard</name>
    <message>
        <source>Since you last looked</source>
        <translation>Depuis votre dernière visite</translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s) opened</source>
        <translation>
            <numerusform>%Ln incident ouvert</numerusform>
            <numerusform>%Ln incidents ouverts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s) ended</source>
        <translation>
            <numerusform>%Ln incident terminé</numerusform>
            <numerusform>%Ln incidents terminés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other alarm(s)</source>
        <translation>
            <numerusform>%Ln autre alarme</numerusform>
            <numerusform>%Ln autres alarmes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln firmware change(s)</source>
        <translation>
            <numerusform>%Ln changement de micrologiciel</numerusform>
            <numerusform>%Ln changements de micrologiciel</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unplanned reboot(s)</source>
        <translation>
            <numerusform>%Ln redémarrage imprévu</numerusform>
            <numerusform>%Ln redémarrages imprévus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln action(s) by operators</source>
        <translation>
            <numerusform>%Ln action d’opérateur</numerusform>
            <numerusform>%Ln actions d’opérateurs</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Rien n’a changé.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ColourBox</name>
    <message>
        <source>Colour by</source>
        <translation>Colorer selon</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>Couleur : %1</translation>
    </message>
    <message>
        <source>Availability, 7 days</source>
        <translation>Disponibilité, 7 jours</translation>
    </message>
    <message>
        <source>Another field or a property…</source>
        <translation>Autre champ ou propriété…</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Vague</translation>
    </message>
    <message>
        <source>Colour by a field</source>
        <translation>Colorer selon un champ</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Colorer</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>As in a filter, such as prop.feeder</source>
        <translation>Comme dans un filtre, par exemple prop.feeder</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::CommandPalette</name>
    <message>
        <source>Find anything</source>
        <translation>Tout chercher</translation>
    </message>
    <message>
        <source>A page, action, device, PAN or setting</source>
        <translation>Une page, une action, un appareil, un PAN ou un réglage</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>↑ and ↓ choose, Enter opens, Esc closes.</source>
        <translation>↑ et ↓ choisissent, Entrée ouvre, Échap ferme.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Rien ne correspond.</translation>
    </message>
    <message numerus="yes">
        <source>List all %Ln device(s) that match</source>
        <translation>
            <numerusform>Lister %Ln appareil correspondant</numerusform>
            <numerusform>Lister les %Ln appareils correspondants</numerusform>
        </translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::CompressionPage</name>
    <message>
        <source>Compression</source>
        <translation>Compression</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>Atelier</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>Gains</translation>
    </message>
    <message>
        <source>Learn rules…</source>
        <translation>Apprendre…</translation>
    </message>
    <message>
        <source>Import a rule file…</source>
        <translation>Importer un fichier de règles…</translation>
    </message>
    <message>
        <source>Write them…</source>
        <translation>Les écrire…</translation>
    </message>
    <message>
        <source>Every byte is airtime</source>
        <translation>Chaque octet est du temps d’antenne</translation>
    </message>
    <message>
        <source>With SCHC, a device and the service share rules, and send only what those do not already say. Meshdeck learns such rules from your traffic, and reads OpenSCHC&apos;s and RFC 9363&apos;s files.</source>
        <translation>Avec SCHC, un appareil et le service partagent des règles et n’envoient que ce qu’elles ne disent pas déjà. Meshdeck apprend ces règles de votre trafic, et lit les fichiers d’OpenSCHC et de la RFC 9363.</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>Attribuer…</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Jeu de règles</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Jeux</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Nouveau…</translation>
    </message>
    <message>
        <source>Export for OpenSCHC…</source>
        <translation>Exporter pour OpenSCHC…</translation>
    </message>
    <message>
        <source>Export by RFC 9363…</source>
        <translation>Exporter selon la RFC 9363…</translation>
    </message>
    <message>
        <source>Export the rules</source>
        <translation>Exporter les règles</translation>
    </message>
    <message>
        <source>Remove this set…</source>
        <translation>Supprimer ce jeu…</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Pour %1.</translation>
    </message>
    <message>
        <source>Not saved.</source>
        <translation>Non enregistré.</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Il faut un nom.</translation>
    </message>
    <message>
        <source>There is already a set “%1”.</source>
        <translation>Il existe déjà un jeu «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>New rule set</source>
        <translation>Nouveau jeu de règles</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Import a rule file</source>
        <translation>Importer un fichier de règles</translation>
    </message>
    <message>
        <source>Remove the rule set %1?</source>
        <translation>Supprimer le jeu de règles %1&#xa0;?</translation>
    </message>
    <message>
        <source>Unless you have exported them, its rules are gone.</source>
        <translation>Sauf si vous les avez exportées, ses règles sont perdues.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Appris</translation>
    </message>
    <message>
        <source>Rule files (*.json *.xml);;All files (*)</source>
        <translation>Fichiers de règles (*.json *.xml);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ConnectCard</name>
    <message>
        <source>Put these in your devices</source>
        <translation>À installer dans vos appareils</translation>
    </message>
    <message>
        <source>Address of the service</source>
        <translation>Adresse du service</translation>
    </message>
    <message>
        <source>The service is not listening</source>
        <translation>Le service n’écoute pas</translation>
    </message>
    <message>
        <source>The NMS address. Choose one that the mesh can reach.</source>
        <translation>L’adresse du NMS. Choisissez-en une que le maillage peut joindre.</translation>
    </message>
    <message>
        <source>Copy the address</source>
        <translation>Copier l’adresse</translation>
    </message>
    <message>
        <source>The public key, with which they check the service&apos;s signatures.</source>
        <translation>La clé publique, avec laquelle ils vérifient les signatures du service.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DashboardsPage</name>
    <message>
        <source>Dashboards</source>
        <translation>Tableaux de bord</translation>
    </message>
    <message>
        <source>Add a panel…</source>
        <translation>Ajouter un panneau…</translation>
    </message>
    <message>
        <source>This dashboard is empty</source>
        <translation>Ce tableau de bord est vide</translation>
    </message>
    <message>
        <source>Add a panel, or pin a chart of another page with the pin above it.</source>
        <translation>Ajoutez un panneau, ou épinglez un graphique d&apos;une autre page avec l&apos;épingle au-dessus.</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>Tableau de bord</translation>
    </message>
    <message>
        <source>Wall screen</source>
        <translation>Écran mural</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>New dashboard…</source>
        <translation>Nouveau tableau de bord…</translation>
    </message>
    <message>
        <source>New dashboard</source>
        <translation>Nouveau tableau de bord</translation>
    </message>
    <message>
        <source>Make a copy…</source>
        <translation>Faire une copie…</translation>
    </message>
    <message>
        <source>Copy the dashboard</source>
        <translation>Copier le tableau de bord</translation>
    </message>
    <message>
        <source>Always open with this span</source>
        <translation>Toujours ouvrir avec cette période</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Fields…</source>
        <translation>Champs…</translation>
    </message>
    <message>
        <source>Delete or reset…</source>
        <translation>Supprimer ou rétablir…</translation>
    </message>
    <message>
        <source>Remove the panel “%1”?</source>
        <translation>Supprimer le panneau « %1 » ?</translation>
    </message>
    <message>
        <source>It goes from this dashboard in every console. Its data stays.</source>
        <translation>Il disparaît de ce tableau de bord dans toutes les consoles. Ses données restent.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>There is a dashboard of that name already.</source>
        <translation>Un tableau de bord porte déjà ce nom.</translation>
    </message>
    <message>
        <source>Import a dashboard</source>
        <translation>Importer un tableau de bord</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Export the dashboard</source>
        <translation>Exporter le tableau de bord</translation>
    </message>
    <message>
        <source>Delete the dashboard %1?</source>
        <translation>Supprimer le tableau de bord %1 ?</translation>
    </message>
    <message>
        <source>It goes from every console. One that comes with Meshdeck goes back to how it came.</source>
        <translation>Il disparaît de toutes les consoles. S&apos;il est fourni avec Meshdeck, il revient à son état d&apos;origine.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DatagramCard</name>
    <message>
        <source>Datagrams since start</source>
        <translation>Datagrammes depuis le démarrage</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Read from the socket</source>
        <translation>Lus sur le socket</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message>
        <source>Answers and requests</source>
        <translation>Réponses et requêtes</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refus</translation>
    </message>
    <message>
        <source>Registrations of devices that are not in the inventory</source>
        <translation>Enregistrements d’appareils absents de l’inventaire</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>Répété</translation>
    </message>
    <message>
        <source>Copies of a datagram already received</source>
        <translation>Copies d’un datagramme déjà reçu</translation>
    </message>
    <message>
        <source>No session</source>
        <translation>Sans session</translation>
    </message>
    <message>
        <source>Reports under a SessionID that no device has</source>
        <translation>Rapports sous un SessionID qu’aucun appareil n’a</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Malformé</translation>
    </message>
    <message>
        <source>Not valid CoAP or CSMP</source>
        <translation>Ni CoAP ni CSMP valide</translation>
    </message>
    <message>
        <source>Dropped unread because the service was overloaded</source>
        <translation>Écartés sans lecture car le service était surchargé</translation>
    </message>
    <message>
        <source>Unsent</source>
        <translation>Non envoyé</translation>
    </message>
    <message>
        <source>Turned down by the operating system, for example for want of a route</source>
        <translation>Refusés par le système, par exemple faute de route</translation>
    </message>
    <message>
        <source>Dropped (overload)</source>
        <translation>Rejetés (surcharge)</translation>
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
        <translation>Tracer la route</translation>
    </message>
    <message>
        <source>Show in the directory</source>
        <translation>Voir dans l’annuaire</translation>
    </message>
    <message>
        <source>Observe a resource…</source>
        <translation>Observer une ressource…</translation>
    </message>
    <message>
        <source>Show traffic</source>
        <translation>Voir le trafic</translation>
    </message>
    <message>
        <source>Show events</source>
        <translation>Voir les événements</translation>
    </message>
    <message>
        <source>Read or write TLVs…</source>
        <translation>Lire ou écrire des TLV…</translation>
    </message>
    <message>
        <source>Compare history…</source>
        <translation>Comparer l’historique…</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>Étiquettes…</translation>
    </message>
    <message>
        <source>Configuration group…</source>
        <translation>Groupe de configuration…</translation>
    </message>
    <message>
        <source>Compression rules…</source>
        <translation>Règles de compression…</translation>
    </message>
    <message>
        <source>Reboot…</source>
        <translation>Redémarrer…</translation>
    </message>
    <message numerus="yes">
        <source>Reboot %Ln device(s)?</source>
        <translation>
            <numerusform>Redémarrer %Ln appareil&#xa0;?</numerusform>
            <numerusform>Redémarrer %Ln appareils&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>Redémarrage</translation>
    </message>
    <message>
        <source>Redirect to another NMS…</source>
        <translation>Rediriger vers un autre NMS…</translation>
    </message>
    <message>
        <source>Retire…</source>
        <translation>Retirer du service…</translation>
    </message>
    <message>
        <source>Bring back from retirement…</source>
        <translation>Remettre en service…</translation>
    </message>
    <message numerus="yes">
        <source>Ping %Ln device(s)</source>
        <translation>
            <numerusform>Pinguer %Ln appareil</numerusform>
            <numerusform>Pinguer %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Have them ping</source>
        <translation>Leur faire pinguer</translation>
    </message>
    <message>
        <source>An IP address; or empty to time them from here</source>
        <translation>Une adresse IP&#xa0;; ou vide pour mesurer d’ici</translation>
    </message>
    <message numerus="yes">
        <source>Redirect %Ln device(s) to another NMS</source>
        <translation>
            <numerusform>Rediriger %Ln appareil vers un autre NMS</numerusform>
            <numerusform>Rediriger %Ln appareils vers un autre NMS</numerusform>
        </translation>
    </message>
    <message>
        <source>Redirect</source>
        <translation>Rediriger</translation>
    </message>
    <message>
        <source>Its URL</source>
        <translation>Son URL</translation>
    </message>
    <message>
        <source>Only at their next registration</source>
        <translation>Seulement à leur prochain enregistrement</translation>
    </message>
    <message>
        <source>This service loses them, and only the other can send them back.</source>
        <translation>Ce service les perd, et seul l’autre peut les renvoyer.</translation>
    </message>
    <message numerus="yes">
        <source>History of %Ln device(s)</source>
        <translation>
            <numerusform>Historique de %Ln appareil</numerusform>
            <numerusform>Historique de %Ln appareils</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Labels of %Ln device(s)</source>
        <translation>
            <numerusform>Étiquettes de %Ln appareil</numerusform>
            <numerusform>Étiquettes de %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Separated by commas</source>
        <translation>Séparées par des virgules</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message numerus="yes">
        <source>Configuration group of %Ln device(s)</source>
        <translation>
            <numerusform>Groupe de configuration de %Ln appareil</numerusform>
            <numerusform>Groupe de configuration de %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Attribuer</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Each gets the group&apos;s settings when it next reports.</source>
        <translation>Chacun reçoit les réglages du groupe à son prochain rapport.</translation>
    </message>
    <message>
        <source>None (evict)</source>
        <translation>Aucun (exclure)</translation>
    </message>
    <message numerus="yes">
        <source>Retire %Ln device(s)</source>
        <translation>
            <numerusform>Retirer %Ln appareil du service</numerusform>
            <numerusform>Retirer %Ln appareils du service</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Bring back %Ln device(s)</source>
        <translation>
            <numerusform>Remettre %Ln appareil en service</numerusform>
            <numerusform>Remettre %Ln appareils en service</numerusform>
        </translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Remettre en service</translation>
    </message>
    <message>
        <source>A retired device keeps its record and history, raises no alarms, and is refused if it registers.</source>
        <translation>Un appareil retiré garde ses données et son historique, ne lève aucune alarme et est refusé s’il s’enregistre.</translation>
    </message>
    <message>
        <source>Those that are retired may register again.</source>
        <translation>Ceux qui sont retirés pourront se réenregistrer.</translation>
    </message>
    <message>
        <source>Push the group&apos;s configuration</source>
        <translation>Envoyer la configuration du groupe</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Voir sur la carte</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>Diagnostiquer</translation>
    </message>
    <message>
        <source>Configure</source>
        <translation>Configurer</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Gérer</translation>
    </message>
    <message>
        <source>Commands wait a day for unreachable devices</source>
        <translation>Les commandes attendent un jour les appareils injoignables</translation>
    </message>
    <message>
        <source>Read the present values</source>
        <translation>Lire les valeurs actuelles</translation>
    </message>
    <message>
        <source>Measure loss and delay…</source>
        <translation>Mesurer perte et délai…</translation>
    </message>
    <message>
        <source>Update firmware…</source>
        <translation>Mettre à jour le firmware…</translation>
    </message>
    <message>
        <source>A device is silent until it has joined the mesh again, which can take many minutes.</source>
        <translation>Un appareil se tait jusqu’à son retour dans le maillage, ce qui peut prendre de longues minutes.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceDialog</name>
    <message>
        <source>Edit device</source>
        <translation>Modifier l’appareil</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>Ajouter un appareil</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>16 hex digits, with or without : or -</source>
        <translation>16 chiffres hexadécimaux, avec ou sans&#xa0;: ou -</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Facultatif</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Optional, separated by commas</source>
        <translation>Facultatives, séparées par des virgules</translation>
    </message>
    <message>
        <source>Empty deletes it</source>
        <translation>Vide pour la supprimer</translation>
    </message>
    <message>
        <source>New property</source>
        <translation>Nouvelle propriété</translation>
    </message>
    <message>
        <source>Such as address=12 Mill Lane</source>
        <translation>Par exemple address=12 rue du Moulin</translation>
    </message>
    <message>
        <source>Write a new property as its name, an equals sign and its value.</source>
        <translation>Écrivez une nouvelle propriété avec son nom, un signe égal et sa valeur.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceMover</name>
    <message>
        <source>Undo the move</source>
        <translation>Annuler le déplacement</translation>
    </message>
    <message>
        <source>%1 was moved by %2.</source>
        <translation>%1 a été déplacé de %2.</translation>
    </message>
    <message>
        <source>%1 has a position now.</source>
        <translation>%1 a maintenant une position.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicePane</name>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Inscriptions</translation>
    </message>
    <message>
        <source>TLVs</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>Asking the device…</source>
        <translation>Interrogation de l’appareil…</translation>
    </message>
    <message>
        <source>Answered in %1 ms</source>
        <translation>Réponse en %1 ms</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceTableView</name>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicesPage</name>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Copy rows</source>
        <translation>Copier les lignes</translation>
    </message>
    <message>
        <source>Copy EIDs</source>
        <translation>Copier les EID</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>Voir dans le maillage</translation>
    </message>
    <message>
        <source>Remove from the inventory…</source>
        <translation>Supprimer de l’inventaire…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Actions</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Import devices</source>
        <translation>Importer des appareils</translation>
    </message>
    <message>
        <source>Export this view…</source>
        <translation>Exporter cette vue…</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>Exporter %Ln appareil</numerusform>
            <numerusform>Exporter %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>Connecter mes appareils</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>Effacer le filtre</translation>
    </message>
    <message>
        <source>No devices yet</source>
        <translation>Pas encore d’appareils</translation>
    </message>
    <message>
        <source>No device matches</source>
        <translation>Aucun appareil ne correspond</translation>
    </message>
    <message>
        <source>The list fills as soon as one does.</source>
        <translation>La liste se remplit dès qu’il y en a un.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1 selected · %2</source>
        <translation>%1 sélectionnés · %2</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Commands that wait, and those that are done</source>
        <translation>Commandes en attente et terminées</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Search the inventory&apos;s addresses</source>
        <translation>Chercher dans les adresses de l’inventaire</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Make a column of any value that devices report</source>
        <translation>Faire une colonne de toute valeur rapportée</translation>
    </message>
    <message>
        <source>Inventories (*.csv *.tsv *.txt *.xlsx *.geojson *.json);;All files (*)</source>
        <translation>Inventaires (*.csv *.tsv *.txt *.xlsx *.geojson *.json);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Devices appear here when you admit them, add them by hand, or drop an inventory file on this page.</source>
        <translation>Les appareils apparaissent ici quand vous les admettez, les ajoutez à la main ou déposez un fichier d’inventaire sur cette page.</translation>
    </message>
    <message>
        <source>Read the present values</source>
        <translation>Lire les valeurs actuelles</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>Mettre en silence…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Dialog</name>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation>Annuaire</translation>
    </message>
    <message>
        <source>Search the directory: words, or filters such as rt=temp*</source>
        <translation>Chercher dans l’annuaire&#xa0;: mots, ou filtres comme rt=temp*</translation>
    </message>
    <message>
        <source>Remove upstream</source>
        <translation>Retirer l’amont</translation>
    </message>
    <message>
        <source>Add upstream…</source>
        <translation>Ajouter un amont…</translation>
    </message>
    <message>
        <source>Open the settings</source>
        <translation>Ouvrir les réglages</translation>
    </message>
    <message>
        <source>What does the fleet offer?</source>
        <translation>Qu’offre le parc&#xa0;?</translation>
    </message>
    <message>
        <source>Devices list their resources here when they register at /rd on the CoAP endpoint, whose address is in the settings. Or add another directory as an upstream.</source>
        <translation>Les appareils listent ici leurs ressources quand ils s’enregistrent sur /rd au point d’accès CoAP, dont l’adresse est dans les réglages. Ou ajoutez un autre annuaire en amont.</translation>
    </message>
    <message>
        <source>No endpoint matches.</source>
        <translation>Aucun terminal ne correspond.</translation>
    </message>
    <message>
        <source>There are more. Narrow the search.</source>
        <translation>Il y en a d’autres. Affinez la recherche.</translation>
    </message>
    <message>
        <source>Add an upstream directory</source>
        <translation>Ajouter un annuaire amont</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Base URI</source>
        <translation>URI de base</translation>
    </message>
    <message>
        <source>A copy, which answers lookups itself</source>
        <translation>Une copie, qui répond elle-même aux recherches</translation>
    </message>
    <message>
        <source>A cache of the lookups that it forwards</source>
        <translation>Un cache des recherches relayées</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Only copy</source>
        <translation>Ne copier que</translation>
    </message>
    <message>
        <source>Everything; or such as d=building-7, with other lookups forwarded</source>
        <translation>Tout&#xa0;; ou par exemple d=building-7, les autres recherches étant relayées</translation>
    </message>
    <message>
        <source>Stop replicating %1?</source>
        <translation>Cesser de répliquer %1&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>Lookups here lose its %Ln endpoint(s).</source>
        <translation>
            <numerusform>Les recherches ici perdent son %Ln terminal.</numerusform>
            <numerusform>Les recherches ici perdent ses %Ln terminaux.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EndpointTree</name>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Durée de vie</translation>
    </message>
    <message>
        <source>Registered</source>
        <translation>Enregistré</translation>
    </message>
    <message>
        <source>Sectors, endpoints and resources</source>
        <translation>Secteurs, terminaux et ressources</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln terminal</numerusform>
            <numerusform>%Ln terminaux</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EntryTable</name>
    <message>
        <source>The rule&apos;s fields</source>
        <translation>Les champs de la règle</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EventsPage</name>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Every kind</source>
        <translation>Tous les types</translation>
    </message>
    <message>
        <source>Text, EID or user</source>
        <translation>Texte, EID ou utilisateur</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>Non acquittées</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>Show the devices</source>
        <translation>Voir les appareils</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>Voir dans le maillage</translation>
    </message>
    <message>
        <source>Show the path</source>
        <translation>Voir le chemin</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Alarmes en cours</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Audit</translation>
    </message>
    <message>
        <source>Thresholds…</source>
        <translation>Seuils…</translation>
    </message>
    <message>
        <source>Notify on the desktop</source>
        <translation>Notifier sur le bureau</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Rien ne correspond.</translation>
    </message>
    <message>
        <source>No alarm is open. Outages and thresholds raise them.</source>
        <translation>Aucune alarme n’est en cours. Les pannes et les seuils les déclenchent.</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Rien ne s’est encore passé.</translation>
    </message>
    <message>
        <source>Show the rollout</source>
        <translation>Voir le déploiement</translation>
    </message>
    <message>
        <source>From, such as -2d</source>
        <translation>Depuis, ex. -2d</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Récents d’abord</translation>
    </message>
    <message>
        <source>Oldest first</source>
        <translation>Anciens d’abord</translation>
    </message>
    <message>
        <source>Show the incident</source>
        <translation>Voir l’incident</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>Première page</translation>
    </message>
    <message>
        <source>Notifications…</source>
        <translation>Notifications…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordre</translation>
    </message>
    <message>
        <source>Export the first %1 events</source>
        <translation>Exporter les %1 premiers événements</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>Exporter les événements</translation>
    </message>
    <message numerus="yes">
        <source>Only of %Ln device(s)</source>
        <translation>
            <numerusform>Seulement de %Ln appareil</numerusform>
            <numerusform>Seulement de %Ln appareils</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FactView</name>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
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
        <translation>Déploiements</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Wrap a binary…</source>
        <translation>Emballer un binaire…</translation>
    </message>
    <message>
        <source>Add image…</source>
        <translation>Ajouter une image…</translation>
    </message>
    <message>
        <source>New rollout…</source>
        <translation>Nouveau déploiement…</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendrier</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Plan a rollout…</source>
        <translation>Planifier un déploiement…</translation>
    </message>
    <message>
        <source>No rollouts yet</source>
        <translation>Pas encore de déploiements</translation>
    </message>
    <message>
        <source>A rollout sends an image to devices, and activates it in waves behind a canary.</source>
        <translation>Un déploiement envoie une image aux appareils et l’active par vagues, après un appareil pilote.</translation>
    </message>
    <message>
        <source>No images yet</source>
        <translation>Pas encore d’images</translation>
    </message>
    <message>
        <source>Drop image files here.</source>
        <translation>Déposez ici des fichiers d’image.</translation>
    </message>
    <message>
        <source>Delete the image…</source>
        <translation>Supprimer l’image…</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Delete image %1 for %2?</source>
        <translation>Supprimer l’image %1 pour %2&#xa0;?</translation>
    </message>
    <message>
        <source>Devices can then only be rolled back to it if they still hold it.</source>
        <translation>Les appareils ne pourront y revenir que s’ils la détiennent encore.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Device profiles…</source>
        <translation>Profils d’appareils…</translation>
    </message>
    <message>
        <source>Saved plans</source>
        <translation>Plans enregistrés</translation>
    </message>
    <message>
        <source>Give the calendar the whole page</source>
        <translation>Donner toute la page au calendrier</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FirstStart</name>
    <message>
        <source>Connect my devices</source>
        <translation>Connecter mes appareils</translation>
    </message>
    <message>
        <source>Try the demo fleet</source>
        <translation>Essayer le parc de démo</translation>
    </message>
    <message>
        <source>Welcome to Meshdeck</source>
        <translation>Bienvenue dans Meshdeck</translation>
    </message>
    <message>
        <source>The console for meters, street lights and sensors that speak CSMP.</source>
        <translation>La console des compteurs, lampadaires et capteurs qui parlent CSMP.</translation>
    </message>
    <message>
        <source>Your own devices</source>
        <translation>Vos propres appareils</translation>
    </message>
    <message>
        <source>Have a look first</source>
        <translation>Jeter d’abord un œil</translation>
    </message>
    <message>
        <source>Watch 2,000 simulated devices register and report. They are kept apart from your own data.</source>
        <translation>Regardez 2 000 appareils simulés s’enregistrer et faire leurs rapports. Ils restent à l’écart de vos données.</translation>
    </message>
    <message>
        <source>Connect your devices</source>
        <translation>Connectez vos appareils</translation>
    </message>
    <message>
        <source>Get the address and public key to put in them, import your list of them, and watch the first one arrive.</source>
        <translation>Obtenez l’adresse et la clé publique à y mettre, importez leur liste et voyez arriver le premier.</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>Importer un fichier…</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>Ajouter un appareil…</translation>
    </message>
    <message>
        <source>List the devices that you expect</source>
        <translation>Listez les appareils attendus</translation>
    </message>
    <message>
        <source>Only devices in the inventory may register. A CSV, xlsx or GeoJSON file with their EIDs admits them all. You can also admit each one when it asks.</source>
        <translation>Seuls les appareils de l’inventaire peuvent s’enregistrer. Un fichier CSV, xlsx ou GeoJSON avec leurs EID les admet tous. Vous pouvez aussi admettre chacun à sa demande.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Step 1</source>
        <translation>Étape 1</translation>
    </message>
    <message>
        <source>Step 2</source>
        <translation>Étape 2</translation>
    </message>
    <message>
        <source>Step 3</source>
        <translation>Étape 3</translation>
    </message>
    <message>
        <source>The overview takes this place once the first one is Up.</source>
        <translation>La vue d’ensemble prend cette place dès que le premier est en ligne.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FlowList</name>
    <message>
        <source>Flows</source>
        <translation>Flux</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FlowPane</name>
    <message>
        <source>Charts</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totaux</translation>
    </message>
    <message>
        <source>10 minutes</source>
        <translation>10 minutes</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Since it began</source>
        <translation>Depuis le début</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FocusPanel</name>
    <message>
        <source>Replay</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>Déploiement %1</translation>
    </message>
    <message>
        <source>Incident %1</source>
        <translation>Incident %1</translation>
    </message>
    <message>
        <source>No device of this incident has a position.</source>
        <translation>Aucun appareil de cet incident n’a de position.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::GroupsPage</name>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>New group…</source>
        <translation>Nouveau groupe…</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Configuration</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>Comme dans les réglages</translation>
    </message>
    <message>
        <source>Left as it is</source>
        <translation>Laissé tel quel</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Report every</source>
        <translation>Rapport tous les</translation>
    </message>
    <message>
        <source>Such as 15m.</source>
        <translation>Par exemple 15m.</translation>
    </message>
    <message>
        <source>Report TLVs</source>
        <translation>TLV du rapport</translation>
    </message>
    <message>
        <source>Heartbeat every</source>
        <translation>Signal de vie tous les</translation>
    </message>
    <message>
        <source>Such as 5m, or off.</source>
        <translation>Par exemple 5m, ou off.</translation>
    </message>
    <message>
        <source>Heartbeat TLVs</source>
        <translation>TLV du signal de vie</translation>
    </message>
    <message>
        <source>The first wait between attempts, such as 5m.</source>
        <translation>La première attente entre tentatives, comme 5m.</translation>
    </message>
    <message>
        <source>The longest, such as 1h.</source>
        <translation>La plus longue, comme 1h.</translation>
    </message>
    <message>
        <source>RPL&apos;s timer for announcing a route.</source>
        <translation>Le minuteur RPL d’annonce d’une route.</translation>
    </message>
    <message>
        <source>RPL&apos;s timer for telling the root.</source>
        <translation>Le minuteur RPL d’information de la racine.</translation>
    </message>
    <message>
        <source>Vendor TLVs</source>
        <translation>TLV de fabricant</translation>
    </message>
    <message>
        <source>Such as e5771.1=0801, with the value in hex</source>
        <translation>Par exemple e5771.1=0801, la valeur en hexa</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>New configuration group</source>
        <translation>Nouveau groupe de configuration</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Put devices in it from their menu on the Devices page, or with an import.</source>
        <translation>Placez-y des appareils depuis leur menu sur la page Appareils, ou par une importation.</translation>
    </message>
    <message>
        <source>Saved. Devices get it as they report.</source>
        <translation>Enregistré. Les appareils le reçoivent à leur rapport.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Unicast</source>
        <translation>Unicast</translation>
    </message>
    <message>
        <source>Multicast first, then unicast for the rest</source>
        <translation>Multicast d’abord, puis unicast pour le reste</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Remove the group %1?</source>
        <translation>Supprimer le groupe %1&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>The default group takes over %Ln device(s).</source>
        <translation>
            <numerusform>Le groupe par défaut reprend %Ln appareil.</numerusform>
            <numerusform>Le groupe par défaut reprend %Ln appareils.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Out of sync</source>
        <translation>Désynchronisés</translation>
    </message>
    <message>
        <source>Push configuration…</source>
        <translation>Envoyer la configuration…</translation>
    </message>
    <message>
        <source>%1 out of sync, %2 by refusing</source>
        <translation>%1 désynchronisés, dont %2 par refus</translation>
    </message>
    <message>
        <source>%1 out of sync</source>
        <translation>%1 désynchronisés</translation>
    </message>
    <message numerus="yes">
        <source>Push the configuration to %Ln device(s) now</source>
        <translation>
            <numerusform>Envoyer maintenant la configuration à %Ln appareil</numerusform>
            <numerusform>Envoyer maintenant la configuration à %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>First registration wait</source>
        <translation>Première attente d’enregistrement</translation>
    </message>
    <message>
        <source>Longest registration wait</source>
        <translation>Attente d’enregistrement maximale</translation>
    </message>
    <message>
        <source>Minimum DIO interval</source>
        <translation>Intervalle DIO minimal</translation>
    </message>
    <message>
        <source>Maximum DIO interval</source>
        <translation>Intervalle DIO maximal</translation>
    </message>
    <message>
        <source>Minimum DAO interval</source>
        <translation>Intervalle DAO minimal</translation>
    </message>
    <message>
        <source>Maximum DAO interval</source>
        <translation>Intervalle DAO maximal</translation>
    </message>
    <message>
        <source>Discard the changes to %1?</source>
        <translation>Abandonner les modifications de %1 ?</translation>
    </message>
    <message>
        <source>They have not been saved. Cancel goes back to them.</source>
        <translation>Elles ne sont pas enregistrées. Annuler y ramène.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message numerus="yes">
        <source>Change the timers or vendor TLVs of %Ln device(s)?</source>
        <translation>
            <numerusform>Modifier les temporisations ou TLV constructeur de %Ln appareil ?</numerusform>
            <numerusform>Modifier les temporisations ou TLV constructeur de %Ln appareils ?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each gets the new values when it next reports. A wrong value can cut it off, with the devices behind it.</source>
        <translation>Chacun reçoit les nouvelles valeurs à son prochain rapport. Une valeur erronée peut le couper, avec les appareils derrière lui.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HealthView</name>
    <message>
        <source>Devices that were compared: %1 updated, and %2 others.</source>
        <translation>Appareils comparés : %1 mis à jour, et %2 autres.</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Autres</translation>
    </message>
    <message>
        <source>Compared over their last day: %1 devices with this version, and %2 like ones with others.</source>
        <translation>Comparés sur leur dernier jour : %1 appareils de cette version et %2 semblables d&apos;autres versions.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HeatMap</name>
    <message>
        <source>Blocks that each device holds</source>
        <translation>Blocs détenus par chaque appareil</translation>
    </message>
    <message>
        <source>%1 · %2 · %3 of %4 blocks</source>
        <translation>%1 · %2 · %3 blocs sur %4</translation>
    </message>
    <message>
        <source>%1 of the %2 devices, top to bottom, by %3 blocks</source>
        <translation>%1 des %2 appareils, de haut en bas, sur %3 blocs</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s), top to bottom, by %1 blocks</source>
        <translation>
            <numerusform>%Ln appareil, de haut en bas, sur %1 blocs</numerusform>
            <numerusform>%Ln appareils, de haut en bas, sur %1 blocs</numerusform>
        </translation>
    </message>
    <message>
        <source>Blocks are shown while a rollout runs.</source>
        <translation>Les blocs s’affichent pendant un déploiement.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HexView</name>
    <message>
        <source>The packet&apos;s bytes</source>
        <translation>Les octets du paquet</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HistogramView</name>
    <message>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation>Médiane %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 to below %2: %Ln device(s)</source>
        <translation>
            <numerusform>De %1 à moins de %2 : %Ln appareil</numerusform>
            <numerusform>De %1 à moins de %2 : %Ln appareils</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HistoryPanel</name>
    <message>
        <source>What to chart</source>
        <translation>Ce qui est tracé</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImageIntake</name>
    <message>
        <source>Add firmware images</source>
        <translation>Ajouter des images de firmware</translation>
    </message>
    <message>
        <source>Wrap a raw binary in a header</source>
        <translation>Ajouter un en-tête à un binaire brut</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binaire</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Such as 6.9.99</source>
        <translation>Par exemple 6.9.99</translation>
    </message>
    <message>
        <source>Hardware ID</source>
        <translation>ID matériel</translation>
    </message>
    <message>
        <source>As the devices report it</source>
        <translation>Tel que les appareils le déclarent</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>This and the rest are optional</source>
        <translation>Ce champ et les suivants sont facultatifs</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>Date de compilation</translation>
    </message>
    <message>
        <source>Up to 16 characters</source>
        <translation>Jusqu’à 16 caractères</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>Up to 32 characters</source>
        <translation>Jusqu’à 32 caractères</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Commit</translation>
    </message>
    <message>
        <source>Up to 8 characters</source>
        <translation>Jusqu’à 8 caractères</translation>
    </message>
    <message>
        <source>Sub-hardware ID</source>
        <translation>ID de sous-matériel</translation>
    </message>
    <message>
        <source>Kernel revision</source>
        <translation>Révision du noyau</translation>
    </message>
    <message>
        <source>Sub-kernel revision</source>
        <translation>Révision du sous-noyau</translation>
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
        <translation>Matériel</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Runs on</source>
        <translation>Tourne sur</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajoutée</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Images</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Why it is rejected</source>
        <translation>Motif du rejet</translation>
    </message>
    <message>
        <source>Skip the bad rows</source>
        <translation>Ignorer les lignes incorrectes</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>des tabulations</translation>
    </message>
    <message>
        <source>%1, separated by %2, without a header.</source>
        <translation>%1, séparé par %2, sans en-tête.</translation>
    </message>
    <message>
        <source>%1, separated by %2, with the header in row %3.</source>
        <translation>%1, séparé par %2, avec l’en-tête à la ligne %3.</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Propriété</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Type d’appareil</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Retiré</translation>
    </message>
    <message>
        <source>Checking every row…</source>
        <translation>Vérification de chaque ligne…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bad row(s). Nothing is imported unless you skip bad rows.</source>
        <translation>
            <numerusform>%Ln ligne incorrecte. Rien n’est importé, sauf si vous les ignorez.</numerusform>
            <numerusform>%Ln lignes incorrectes. Rien n’est importé, sauf si vous les ignorez.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln device(s)</source>
        <translation>
            <numerusform>Importer %Ln appareil</numerusform>
            <numerusform>Importer %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importation…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>%1 added, %2 updated, %3 unchanged, %4 skipped.</source>
        <translation>%1 ajoutés, %2 mis à jour, %3 inchangés, %4 ignorés.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>GeoJSON, with a row for each feature.</source>
        <translation>GeoJSON, avec une ligne par entité.</translation>
    </message>
    <message>
        <source>Several sheets of this workbook hold EIDs. Only the one that is chosen is imported.</source>
        <translation>Plusieurs feuilles de ce classeur contiennent des EID. Seule celle qui est choisie est importée.</translation>
    </message>
    <message>
        <source>The sheet “%1” of a workbook.</source>
        <translation>La feuille « %1 » d’un classeur.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Show the devices</source>
        <translation>Voir les appareils</translation>
    </message>
    <message>
        <source>Every row is good.</source>
        <translation>Toutes les lignes sont bonnes.</translation>
    </message>
    <message>
        <source>All of these devices are new.</source>
        <translation>Tous ces appareils sont nouveaux.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of these device(s) are already in the inventory, and get the values of these columns.</source>
        <translation>
            <numerusform>%Ln de ces appareils est déjà dans l’inventaire et reçoit les valeurs de ces colonnes.</numerusform>
            <numerusform>%Ln de ces appareils sont déjà dans l’inventaire et reçoivent les valeurs de ces colonnes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::IncidentPane</name>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>In this incident</source>
        <translation>Dans cet incident</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Its incidents</source>
        <translation>Ses incidents</translation>
    </message>
    <message>
        <source>Nobody has written a note yet.</source>
        <translation>Personne n’a encore écrit de note.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>Attribuer…</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>Ajouter une note…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>Mettre en silence…</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Maillage</translation>
    </message>
    <message>
        <source>Crew sheet…</source>
        <translation>Fiche d’intervention…</translation>
    </message>
    <message>
        <source>The device to visit</source>
        <translation>L’appareil à visiter</translation>
    </message>
    <message>
        <source>The incident</source>
        <translation>L’incident</translation>
    </message>
    <message>
        <source>No power</source>
        <translation>Sans courant</translation>
    </message>
    <message>
        <source>Assign incident %1</source>
        <translation>Attribuer l’incident %1</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Attribuer</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Responsable</translation>
    </message>
    <message>
        <source>A person or a crew; empty for nobody</source>
        <translation>Une personne ou une équipe ; vide pour personne</translation>
    </message>
    <message>
        <source>A note on incident %1</source>
        <translation>Une note sur l’incident %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Save the crew sheet</source>
        <translation>Enregistrer la fiche d’intervention</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Voir sur la carte</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::IncidentsPage</name>
    <message>
        <source>Incidents</source>
        <translation>Incidents</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Leave the storm</source>
        <translation>Quitter la tempête</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>Ouverts</translation>
    </message>
    <message>
        <source>Silences…</source>
        <translation>Mises en silence…</translation>
    </message>
    <message>
        <source>There has been no incident yet.</source>
        <translation>Il n’y a pas encore eu d’incident.</translation>
    </message>
    <message>
        <source>No incident is open. One opens when a device goes Down or loses its power.</source>
        <translation>Aucun incident n’est ouvert. Il s’en ouvre un quand un appareil tombe en panne ou perd le courant.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::JobDialog</name>
    <message>
        <source>Outcome</source>
        <translation>Issue</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Only failures</source>
        <translation>Échecs seulement</translation>
    </message>
    <message>
        <source>Cancel the rest</source>
        <translation>Annuler le reste</translation>
    </message>
    <message>
        <source>%1. The first 500 are listed.</source>
        <translation>%1. Les 500 premiers sont listés.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::JobListDialog</name>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Lancé</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Show results</source>
        <translation>Voir les résultats</translation>
    </message>
    <message>
        <source>Cancel the rest</source>
        <translation>Annuler le reste</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>No command has been sent. Select devices, and choose one under Actions.</source>
        <translation>Aucune commande n’a été envoyée. Sélectionnez des appareils, puis une commande sous Actions.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::LearnDialog</name>
    <message>
        <source>Learn rules</source>
        <translation>Apprendre des règles</translation>
    </message>
    <message>
        <source>Save the rules</source>
        <translation>Enregistrer les règles</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Capture</translation>
    </message>
    <message>
        <source>Empty for the live traffic</source>
        <translation>Vide pour le trafic en direct</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>All; or such as device:EID</source>
        <translation>Tous&#xa0;; ou par exemple device:EID</translation>
    </message>
    <message>
        <source>Name of the set</source>
        <translation>Nom du jeu</translation>
    </message>
    <message>
        <source>The more kinds of message it has seen, the fewer are later sent uncompressed.</source>
        <translation>Plus il a vu de types de messages, moins il en part ensuite sans compression.</translation>
    </message>
    <message>
        <source>There is no CoAP message to learn from yet.</source>
        <translation>Il n’y a pas encore de message CoAP pour l’apprentissage.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MainWindow</name>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Stale: as of %1</source>
        <translation>Périmé&#xa0;: état à %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>Tout chercher</translation>
    </message>
    <message>
        <source>Help for this page</source>
        <translation>Aide sur cette page</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutoriel</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossaire</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>About Meshdeck</source>
        <translation>À propos de Meshdeck</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ManualView</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapLegend</name>
    <message>
        <source>In view</source>
        <translation>Dans la vue</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapPage</name>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Zones</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>Fond de carte</translation>
    </message>
    <message>
        <source>To the devices</source>
        <translation>Vers les appareils</translation>
    </message>
    <message>
        <source>No positions yet</source>
        <translation>Pas encore de positions</translation>
    </message>
    <message>
        <source>Devices appear here once you import an inventory with the columns lat and lng.</source>
        <translation>Les appareils apparaissent ici dès que vous importez un inventaire avec les colonnes lat et lng.</translation>
    </message>
    <message>
        <source>Move it here</source>
        <translation>Le déplacer ici</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) on the map</source>
        <translation>
            <numerusform>%Ln appareil sur la carte</numerusform>
            <numerusform>%Ln appareils sur la carte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 without a position</source>
        <translation>%1 sans position</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapSelection</name>
    <message>
        <source>The shape has %1 devices, and a selection at most %2. Save it as an area, and use that in a filter.</source>
        <translation>La forme contient %1 appareils, et une sélection au plus %2. Enregistrez-la comme zone, et utilisez celle-ci dans un filtre.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapSources</name>
    <message>
        <source>The town is simulated.</source>
        <translation>La ville est simulée.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>The arrow keys pan, + and - zoom, and Space selects at the crosshair.</source>
        <translation>Les flèches déplacent la carte, + et - zooment, et Espace sélectionne sous la croix.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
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
        <translation>Nom</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Vague</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Loads %1</source>
        <translation>Chargement %1</translation>
    </message>
    <message>
        <source>Was on %1</source>
        <translation>Était en %1</translation>
    </message>
    <message>
        <source>The first %1 of %2. The report has them all.</source>
        <translation>Les %1 premiers sur %2. Le rapport les contient tous.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MeshPage</name>
    <message>
        <source>Mesh</source>
        <translation>Maillage</translation>
    </message>
    <message>
        <source>By state</source>
        <translation>Par état</translation>
    </message>
    <message>
        <source>By link quality</source>
        <translation>Par qualité de liaison</translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>Connecter mes appareils</translation>
    </message>
    <message>
        <source>No mesh yet</source>
        <translation>Pas encore de maillage</translation>
    </message>
    <message>
        <source>A PAN&apos;s routing tree appears here once its devices report their PAN and their parents.</source>
        <translation>L’arbre de routage d’un PAN apparaît ici dès que ses appareils déclarent leur PAN et leurs parents.</translation>
    </message>
    <message>
        <source>Find a name or EID in this PAN</source>
        <translation>Nom ou EID dans ce PAN</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Réduire</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Agrandir</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 trouvés</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Replier</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Actions</translation>
    </message>
    <message>
        <source>Unfold</source>
        <translation>Déplier</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Sous %1</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>The first %1 of %2 devices</source>
        <translation>Les %1 premiers appareils sur %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Hops</source>
        <translation>Sauts</translation>
    </message>
    <message>
        <source>Relays for</source>
        <translation>Relais pour</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>Path ETX</source>
        <translation>ETX du chemin</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Voir sur la carte</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MeshView</name>
    <message>
        <source>Routing tree</source>
        <translation>Arbre de routage</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Monitor</name>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le rapport</translation>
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
        <translation>Déploiement %1</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Lancé</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message>
        <source>%1 packets, %2 of them blocks</source>
        <translation>%1 paquets, dont %2 blocs</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Voir sur la carte</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Santé</translation>
    </message>
    <message>
        <source>A summary, as PDF…</source>
        <translation>Un résumé, en PDF…</translation>
    </message>
    <message>
        <source>Every device, as CSV…</source>
        <translation>Chaque appareil, en CSV…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::NeedsCard</name>
    <message>
        <source>What needs you</source>
        <translation>Ce qui vous attend</translation>
    </message>
    <message>
        <source>Nothing needs you. No incident is open, and nothing waits for a decision.</source>
        <translation>Rien ne vous attend. Aucun incident n’est ouvert, et rien n’attend de décision.</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>Incident</translation>
    </message>
    <message>
        <source>Rollout</source>
        <translation>Déploiement</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) are pending approval.</source>
        <translation>
            <numerusform>%Ln appareil attend une approbation.</numerusform>
            <numerusform>%Ln appareils attendent une approbation.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Notifier</name>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 Et %Ln autre alarme.</numerusform>
            <numerusform>%1 Et %Ln autres alarmes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ObservationPane</name>
    <message>
        <source>The number to chart</source>
        <translation>Le nombre à tracer</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>Observateurs</translation>
    </message>
    <message>
        <source>There is no value yet.</source>
        <translation>Il n’y a pas encore de valeur.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ObservationsPage</name>
    <message>
        <source>Observations</source>
        <translation>Observations</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>Identifiants…</translation>
    </message>
    <message>
        <source>Publish…</source>
        <translation>Publier…</translation>
    </message>
    <message>
        <source>Observe…</source>
        <translation>Observer…</translation>
    </message>
    <message>
        <source>Observe a resource…</source>
        <translation>Observer une ressource…</translation>
    </message>
    <message>
        <source>Publish a value…</source>
        <translation>Publier une valeur…</translation>
    </message>
    <message>
        <source>Values as they change</source>
        <translation>Les valeurs au fil de leurs changements</translation>
    </message>
    <message>
        <source>Observe a resource of a device or any CoAP server. Or publish a value, such as a tariff: one multicast datagram then tells all devices that observe it.</source>
        <translation>Observez une ressource d’un appareil ou de tout serveur CoAP. Ou publiez une valeur, comme un tarif&#xa0;: un seul datagramme multicast informe alors tous les appareils qui l’observent.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Count now</source>
        <translation>Compter</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>End the group observation?</source>
        <translation>Terminer l’observation de groupe&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) will register again, and then be notified one by one.</source>
        <translation>
            <numerusform>Environ %Ln observateur se réenregistrera, puis sera notifié un par un.</numerusform>
            <numerusform>Environ %Ln observateurs se réenregistreront, puis seront notifiés un par un.</numerusform>
        </translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Supprimer…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln observation(s)?</source>
        <translation>
            <numerusform>Supprimer %Ln observation&#xa0;?</numerusform>
            <numerusform>Supprimer %Ln observations&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>The log goes too. A published value is no longer offered.</source>
        <translation>Le journal part aussi. Une valeur publiée n’est plus offerte.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Roll call…</source>
        <translation>Appel…</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get no more values.</source>
        <translation>
            <numerusform>Environ %Ln observateur ne recevra plus de valeurs.</numerusform>
            <numerusform>Environ %Ln observateurs ne recevront plus de valeurs.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::OverviewPage</name>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Firmware mix</source>
        <translation>Répartition des firmwares</translation>
    </message>
    <message>
        <source>none reported yet</source>
        <translation>aucun déclaré</translation>
    </message>
    <message>
        <source>the %1 most common</source>
        <translation>les %1 plus courants</translation>
    </message>
    <message>
        <source>Service status…</source>
        <translation>État du service…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketFeed</name>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En direct</translation>
    </message>
    <message numerus="yes">
        <source>%Ln packet(s)</source>
        <translation>
            <numerusform>%Ln paquet</numerusform>
            <numerusform>%Ln paquets</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2 packets</source>
        <translation>%1 paquets sur %2</translation>
    </message>
    <message>
        <source>Reading… %1%</source>
        <translation>Lecture… %1%</translation>
    </message>
    <message>
        <source>%1 not listed: they passed while nobody watched, or too fast</source>
        <translation>%1 non listés : passés sans que personne regarde, ou trop vite</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketPane</name>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>The packet&apos;s fields</source>
        <translation>Les champs du paquet</translation>
    </message>
    <message numerus="yes">
        <source>Decompressed, %Ln byte(s)</source>
        <translation>
            <numerusform>Décompressé, %Ln octet</numerusform>
            <numerusform>Décompressé, %Ln octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The datagram, %Ln byte(s)</source>
        <translation>
            <numerusform>Le datagramme, %Ln octet</numerusform>
            <numerusform>Le datagramme, %Ln octets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanHealthCard</name>
    <message>
        <source>Health by PAN</source>
        <translation>Santé par PAN</translation>
    </message>
    <message>
        <source>PAN</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>En panne</translation>
    </message>
    <message>
        <source>No device has told its PAN yet.</source>
        <translation>Aucun appareil n’a encore indiqué son PAN.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanelDialog</name>
    <message>
        <source>Edit the panel</source>
        <translation>Modifier le panneau</translation>
    </message>
    <message>
        <source>Add a panel</source>
        <translation>Ajouter un panneau</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Median and spread</source>
        <translation>Médiane et dispersion</translation>
    </message>
    <message>
        <source>A line for each PAN</source>
        <translation>Une courbe par PAN</translation>
    </message>
    <message>
        <source>A line for each group</source>
        <translation>Une courbe par groupe</translation>
    </message>
    <message>
        <source>A line for each firmware version</source>
        <translation>Une courbe par version de micrologiciel</translation>
    </message>
    <message>
        <source>A line for each device</source>
        <translation>Une courbe par appareil</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <source>Single figure</source>
        <translation>Chiffre unique</translation>
    </message>
    <message>
        <source>Top ten</source>
        <translation>Dix premiers</translation>
    </message>
    <message>
        <source>Loss of flows</source>
        <translation>Perte des flux</translation>
    </message>
    <message>
        <source>Delay of flows</source>
        <translation>Délai des flux</translation>
    </message>
    <message>
        <source>Registrations and reports</source>
        <translation>Enregistrements et rapports</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilité</translation>
    </message>
    <message>
        <source>The lowest values</source>
        <translation>Les valeurs les plus basses</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>Tous les appareils, ou un filtre</translation>
    </message>
    <message>
        <source>Up to eight EIDs</source>
        <translation>Jusqu&apos;à huit EID</translation>
    </message>
    <message>
        <source>What it shows</source>
        <translation>Ce qu&apos;il montre</translation>
    </message>
    <message>
        <source>As it was pinned</source>
        <translation>Tel qu&apos;épinglé</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Chiffre</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Flux</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Name at least one device.</source>
        <translation>Nommez au moins un appareil.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanelView</name>
    <message>
        <source>This panel</source>
        <translation>Ce panneau</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Show its devices</source>
        <translation>Afficher ses appareils</translation>
    </message>
    <message>
        <source>Export its values (CSV)…</source>
        <translation>Exporter ses valeurs (CSV)…</translation>
    </message>
    <message>
        <source>Move or resize</source>
        <translation>Déplacer ou redimensionner</translation>
    </message>
    <message>
        <source>Move left</source>
        <translation>Vers la gauche</translation>
    </message>
    <message>
        <source>Move right</source>
        <translation>Vers la droite</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Vers le haut</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Vers le bas</translation>
    </message>
    <message>
        <source>Narrower</source>
        <translation>Plus étroit</translation>
    </message>
    <message>
        <source>Wider</source>
        <translation>Plus large</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>Moins haut</translation>
    </message>
    <message>
        <source>Taller</source>
        <translation>Plus haut</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Supprimer…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PansPage</name>
    <message>
        <source>PANs</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>Connecter mes appareils</translation>
    </message>
    <message>
        <source>No PAN yet</source>
        <translation>Pas encore de PAN</translation>
    </message>
    <message>
        <source>A PAN appears here once a device reports that it is in one.</source>
        <translation>Un PAN apparaît ici dès qu’un appareil indique en faire partie.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>Voir dans le maillage</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Réglages…</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Weak links</source>
        <translation>Liaisons faibles</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>The topology is unknown.</source>
        <translation>La topologie est inconnue.</translation>
    </message>
    <message>
        <source>No device relays for another.</source>
        <translation>Aucun appareil ne sert de relais à un autre.</translation>
    </message>
    <message>
        <source>No device reports a weak signal.</source>
        <translation>Aucun appareil n’indique un signal faible.</translation>
    </message>
    <message>
        <source>Settings of PAN %1</source>
        <translation>Réglages du PAN %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>Wired or simulated</source>
        <translation>Filaire ou simulée</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Multicast</source>
        <translation>Multicast</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>Comme dans les réglages</translation>
    </message>
    <message>
        <source>The budget is the packets a second that Meshdeck may cause here, answers included. On a radio, one multicast counts as 40.</source>
        <translation>Le budget est le nombre de paquets par seconde que Meshdeck peut causer ici, réponses comprises. Sur une radio, un multicast compte pour 40.</translation>
    </message>
    <message>
        <source>Never registered</source>
        <translation>Jamais enregistrés</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PathStrip</name>
    <message>
        <source>The path</source>
        <translation>Le chemin</translation>
    </message>
    <message>
        <source>%1 to %2: lost up %3, down %4, round trip %5 %6</source>
        <translation>%1 vers %2&#xa0;: perte montante %3, descendante %4, aller-retour %5 %6</translation>
    </message>
    <message>
        <source>%1 unanswered</source>
        <translation>%1 sans réponse</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PerformancePage</name>
    <message>
        <source>Performance</source>
        <translation>Performances</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En direct</translation>
    </message>
    <message>
        <source>Captures</source>
        <translation>Captures</translation>
    </message>
    <message>
        <source>Measure a path…</source>
        <translation>Mesurer un chemin…</translation>
    </message>
    <message>
        <source>Where on the path are packets lost?</source>
        <translation>Où les paquets se perdent-ils sur le chemin&#xa0;?</translation>
    </message>
    <message>
        <source>Probe a device or any CoAP server, or drop captures here. Clients of this service and of its proxy appear by themselves.</source>
        <translation>Sondez un appareil ou tout serveur CoAP, ou déposez ici des captures. Les clients de ce service et de son proxy apparaissent d’eux-mêmes.</translation>
    </message>
    <message>
        <source>Show the device</source>
        <translation>Voir l’appareil</translation>
    </message>
    <message>
        <source>Stop probing</source>
        <translation>Arrêter la sonde</translation>
    </message>
    <message>
        <source>Probe again</source>
        <translation>Sonder à nouveau</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Supprimer…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln flow(s)?</source>
        <translation>
            <numerusform>Supprimer %Ln flux&#xa0;?</numerusform>
            <numerusform>Supprimer %Ln flux&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>The history goes too, and a probe stops.</source>
        <translation>L’historique part aussi, et une sonde s’arrête.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>Identifiants…</translation>
    </message>
    <message>
        <source>Analyse captures…</source>
        <translation>Analyser des captures…</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>Mesurer…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ReplayBar</name>
    <message>
        <source>Last hour</source>
        <translation>Dernière heure</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>24 dernières heures</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 derniers jours</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>7 derniers jours {30 ?}</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lire ou mettre en pause</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Back to now</source>
        <translation>Revenir au présent</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ReportsPage</name>
    <message>
        <source>Reports</source>
        <translation>Rapports</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>24 dernières heures</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 derniers jours</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>Semaine dernière</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Ce mois-ci</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Mois dernier</translation>
    </message>
    <message>
        <source>Other period</source>
        <translation>Autre période</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>Tous les appareils, ou un filtre</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>The worst devices</source>
        <translation>Les pires appareils</translation>
    </message>
    <message>
        <source>The largest incidents</source>
        <translation>Les plus grands incidents</translation>
    </message>
    <message>
        <source>No device was watched in this period.</source>
        <translation>Aucun appareil n’a été surveillé pendant cette période.</translation>
    </message>
    <message>
        <source>No device was unavailable in this period.</source>
        <translation>Aucun appareil n’a été indisponible pendant cette période.</translation>
    </message>
    <message>
        <source>There was no incident in this period.</source>
        <translation>Il n’y a eu aucun incident pendant cette période.</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Par %1</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>By email…</source>
        <translation>Par e-mail…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ResourcePane</name>
    <message>
        <source>Get</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Put…</source>
        <translation>Écrire…</translation>
    </message>
    <message>
        <source>Observe…</source>
        <translation>Observer…</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>Mesurer…</translation>
    </message>
    <message>
        <source>Show the device</source>
        <translation>Voir l’appareil</translation>
    </message>
    <message>
        <source>Remove the registration…</source>
        <translation>Supprimer l’enregistrement…</translation>
    </message>
    <message>
        <source>Remove the registration of %1?</source>
        <translation>Supprimer l’enregistrement de %1&#xa0;?</translation>
    </message>
    <message>
        <source>The endpoint may register again.</source>
        <translation>Le terminal peut se réenregistrer.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Choose an endpoint or a resource</source>
        <translation>Choisissez un terminal ou une ressource</translation>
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
        <translation>Attributs</translation>
    </message>
    <message>
        <source>Endpoint</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Interrogation…</translation>
    </message>
    <message>
        <source>Put a value at %1</source>
        <translation>Écrire une valeur sur %1</translation>
    </message>
    <message>
        <source>Put</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Text; for CBOR, write JSON</source>
        <translation>Du texte&#xa0;; pour CBOR, écrivez du JSON</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Or its number.</source>
        <translation>Ou son numéro.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutControls</name>
    <message>
        <source>Approve the next wave…</source>
        <translation>Approuver la vague suivante…</translation>
    </message>
    <message numerus="yes">
        <source>Activate the next %Ln device(s)?</source>
        <translation>
            <numerusform>Activer %Ln appareil de plus&#xa0;?</numerusform>
            <numerusform>Activer %Ln appareils de plus&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each restarts with the new image.</source>
        <translation>Chacun redémarre avec la nouvelle image.</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Approuver</translation>
    </message>
    <message>
        <source>Activate now…</source>
        <translation>Activer maintenant…</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Reschedule…</source>
        <translation>Replanifier…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Retry…</source>
        <translation>Réessayer…</translation>
    </message>
    <message numerus="yes">
        <source>Try up to %Ln device(s) again?</source>
        <translation>
            <numerusform>Réessayer jusqu’à %Ln appareil&#xa0;?</numerusform>
            <numerusform>Réessayer jusqu’à %Ln appareils&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Roll back…</source>
        <translation>Revenir en arrière…</translation>
    </message>
    <message>
        <source>Abort…</source>
        <translation>Abandonner…</translation>
    </message>
    <message numerus="yes">
        <source>Abort the update of %Ln device(s)?</source>
        <translation>
            <numerusform>Abandonner la mise à jour de %Ln appareil&#xa0;?</numerusform>
            <numerusform>Abandonner la mise à jour de %Ln appareils&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Loads still to come are cancelled. Devices that are already updated stay so.</source>
        <translation>Les chargements à venir sont annulés. Les appareils déjà à jour le restent.</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Abandonner</translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s) despite the failures?</source>
        <translation>
            <numerusform>Continuer avec %Ln appareil malgré les échecs&#xa0;?</numerusform>
            <numerusform>Continuer avec %Ln appareils malgré les échecs&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>It halts again if further devices fail.</source>
        <translation>Il s’arrêtera de nouveau si d’autres appareils échouent.</translation>
    </message>
    <message numerus="yes">
        <source>Begin to activate %Ln device(s) now?</source>
        <translation>
            <numerusform>Commencer à activer %Ln appareil maintenant&#xa0;?</numerusform>
            <numerusform>Commencer à activer %Ln appareils maintenant&#xa0;?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Activate %Ln device(s) from %1?</source>
        <translation>
            <numerusform>Activer %Ln appareil à partir de %1&#xa0;?</numerusform>
            <numerusform>Activer %Ln appareils à partir de %1&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>They restart wave by wave, once they hold the image.</source>
        <translation>Ils redémarrent vague par vague, une fois l’image reçue.</translation>
    </message>
    <message>
        <source>They restart wave by wave, within the window %1.</source>
        <translation>Ils redémarrent vague par vague, dans la plage %1.</translation>
    </message>
    <message>
        <source>Activate</source>
        <translation>Activer</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>Replanifier</translation>
    </message>
    <message numerus="yes">
        <source>Reschedule the activation of %Ln device(s)</source>
        <translation>
            <numerusform>Replanifier l’activation de %Ln appareil</numerusform>
            <numerusform>Replanifier l’activation de %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Activate from</source>
        <translation>Activer à partir de</translation>
    </message>
    <message>
        <source>2027-03-01 02:00, 02:00 or +2h</source>
        <translation>2027-03-01 02:00, 02:00 ou +2h</translation>
    </message>
    <message>
        <source>The zone is %1.</source>
        <translation>Le fuseau est %1.</translation>
    </message>
    <message>
        <source>That time is in the past.</source>
        <translation>Cette heure est passée.</translation>
    </message>
    <message numerus="yes">
        <source>Take %Ln device(s) back to the image from before?</source>
        <translation>
            <numerusform>Ramener %Ln appareil à l’image précédente&#xa0;?</numerusform>
            <numerusform>Ramener %Ln appareils à l’image précédente&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>This rollout is aborted. An image that the library lacks is only loaded where a device still holds it.</source>
        <translation>Ce déploiement est abandonné. Une image absente de la bibliothèque n’est chargée que là où un appareil la détient encore.</translation>
    </message>
    <message>
        <source>Roll back</source>
        <translation>Revenir en arrière</translation>
    </message>
    <message>
        <source>Close enrolment</source>
        <translation>Clore les inscriptions</translation>
    </message>
    <message>
        <source>Those that failed, or were skipped as unreachable, begin again. A halted rollout goes on.</source>
        <translation>Ceux en échec, ou ignorés car injoignables, recommencent. Un déploiement arrêté reprend.</translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s), although the image is worse?</source>
        <translation>
            <numerusform>Continuer avec %Ln appareil, bien que l’image soit moins bonne ?</numerusform>
            <numerusform>Continuer avec %Ln appareils, bien que l’image soit moins bonne ?</numerusform>
        </translation>
    </message>
    <message>
        <source>It does not halt again for the measures that are worse now.</source>
        <translation>Il ne s’arrête plus pour les mesures qui sont pires maintenant.</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutWizard</name>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>New rollout</source>
        <translation>Nouveau déploiement</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message numerus="yes">
        <source>Update %Ln device(s)</source>
        <translation>
            <numerusform>Mettre à jour %Ln appareil</numerusform>
            <numerusform>Mettre à jour %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Save for later…</source>
        <translation>Enregistrer pour plus tard…</translation>
    </message>
    <message>
        <source>Save the plan for later</source>
        <translation>Enregistrer le plan pour plus tard</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>As a draft: all of it, until it is started</source>
        <translation>Comme brouillon : en entier, jusqu&apos;à son lancement</translation>
    </message>
    <message>
        <source>As a template: without its image, targets and time, for many rollouts</source>
        <translation>Comme modèle : sans image, cibles ni heure, pour plusieurs déploiements</translation>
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
        <translation>Règle</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>À quoi elle sert</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Change a field</source>
        <translation>Modifier un champ</translation>
    </message>
    <message>
        <source>A compression rule</source>
        <translation>Une règle de compression</translation>
    </message>
    <message>
        <source>The no-compression rule</source>
        <translation>La règle sans compression</translation>
    </message>
    <message>
        <source>Duplicate the rule</source>
        <translation>Dupliquer la règle</translation>
    </message>
    <message>
        <source>Remove the rule</source>
        <translation>Supprimer la règle</translation>
    </message>
    <message>
        <source>Remove a rule</source>
        <translation>Supprimer une règle</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>Rule ID</source>
        <translation>ID de règle</translation>
    </message>
    <message>
        <source>The rule ID, and its length in bits</source>
        <translation>L’ID de règle, et sa longueur en bits</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>Ajouter un champ</translation>
    </message>
    <message>
        <source>Remove the field</source>
        <translation>Supprimer le champ</translation>
    </message>
    <message>
        <source>Move the field up</source>
        <translation>Monter le champ</translation>
    </message>
    <message>
        <source>Move the field down</source>
        <translation>Descendre le champ</translation>
    </message>
    <message>
        <source>The check finds nothing wrong.</source>
        <translation>La vérification ne trouve aucun défaut.</translation>
    </message>
    <message>
        <source>What no other rule matches is sent whole, after this ID.</source>
        <translation>Ce qu’aucune autre règle ne couvre est envoyé entier, après cet ID.</translation>
    </message>
    <message>
        <source>Fragmentation is not applied. The rule is kept as it is.</source>
        <translation>La fragmentation n’est pas appliquée. La règle est gardée telle quelle.</translation>
    </message>
    <message>
        <source>A set has at most %1 rules.</source>
        <translation>Un jeu a au plus %1 règles.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Ajouter une règle</translation>
    </message>
    <message>
        <source>Rename a rule</source>
        <translation>Renommer une règle</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SavedPlansCard</name>
    <message>
        <source>Drafts and templates</source>
        <translation>Brouillons et modèles</translation>
    </message>
    <message>
        <source>Begin a new rollout, and choose “Save for later” to keep its plan here.</source>
        <translation>Commencez un déploiement et choisissez « Enregistrer pour plus tard » pour garder son plan ici.</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Delete the plan %1?</source>
        <translation>Supprimer le plan %1 ?</translation>
    </message>
    <message>
        <source>Rollouts that were started from it go on.</source>
        <translation>Les déploiements qui en sont issus continuent.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SavingsView</name>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Pour</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Show traffic</source>
        <translation>Voir le trafic</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SearchField</name>
    <message>
        <source>Search or filter devices</source>
        <translation>Chercher ou filtrer des appareils</translation>
    </message>
    <message>
        <source>Search devices, or filter: state:down firmware&lt;6.9</source>
        <translation>Chercher ou filtrer&#xa0;: state:down firmware&lt;6.9</translation>
    </message>
    <message>
        <source>How to write a filter</source>
        <translation>Comment écrire un filtre</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Effacer la recherche</translation>
    </message>
    <message>
        <source>&lt;p&gt;A word finds an EID, name, address or serial. All terms must hold.&lt;/p&gt;&lt;table cellspacing=4&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;state:down,registering&lt;/code&gt;&lt;/td&gt;&lt;td&gt;a comma is “or”&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;-label:lab&lt;/code&gt;&lt;/td&gt;&lt;td&gt;a minus negates&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;firmware&amp;lt;6.9&lt;/code&gt;&lt;/td&gt;&lt;td&gt;versions compare by number&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;seen&amp;gt;2h&lt;/code&gt;&lt;/td&gt;&lt;td&gt;silent for longer than that&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;name:&quot;Main St*&quot;&lt;/code&gt;&lt;/td&gt;&lt;td&gt;quotes and wildcards&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;p&gt;Fields: %1.&lt;/p&gt;</source>
        <translation>&lt;p&gt;Un mot trouve un EID, un nom, une adresse ou un numéro de série. Tous les termes doivent être vrais.&lt;/p&gt;&lt;table cellspacing=4&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;state:down,registering&lt;/code&gt;&lt;/td&gt;&lt;td&gt;une virgule signifie «&#xa0;ou&#xa0;»&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;-label:lab&lt;/code&gt;&lt;/td&gt;&lt;td&gt;un moins nie&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;firmware&amp;lt;6.9&lt;/code&gt;&lt;/td&gt;&lt;td&gt;les versions se comparent par nombre&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;seen&amp;gt;2h&lt;/code&gt;&lt;/td&gt;&lt;td&gt;muet depuis plus longtemps&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;name:&quot;Main St*&quot;&lt;/code&gt;&lt;/td&gt;&lt;td&gt;guillemets et jokers&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;p&gt;Champs&#xa0;: %1.&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SelectionPanel</name>
    <message>
        <source>Actions</source>
        <translation>Actions</translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>Dans la liste</translation>
    </message>
    <message>
        <source>Show in the list</source>
        <translation>Voir dans la liste</translation>
    </message>
    <message>
        <source>Copy EIDs</source>
        <translation>Copier les EID</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>Mettre en silence…</translation>
    </message>
    <message>
        <source>Remove from the inventory…</source>
        <translation>Supprimer de l’inventaire…</translation>
    </message>
    <message>
        <source>Save as an area…</source>
        <translation>Enregistrer comme zone…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) selected</source>
        <translation>
            <numerusform>%Ln appareil sélectionné</numerusform>
            <numerusform>%Ln appareils sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>Selecting…</source>
        <translation>Sélection…</translation>
    </message>
    <message>
        <source>Click a device, or select many with the box, the lasso or the radius.</source>
        <translation>Cliquez sur un appareil, ou sélectionnez-en plusieurs avec le rectangle, le lasso ou le rayon.</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Maintenant : %1</translation>
    </message>
    <message>
        <source>Drag it to correct its position.</source>
        <translation>Faites-le glisser pour corriger sa position.</translation>
    </message>
    <message>
        <source>It has no position. Right-click where it stands, and choose “Move it here”.</source>
        <translation>Il n’a pas de position. Faites un clic droit là où il se trouve, et choisissez « Le déplacer ici ».</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>Exporter %Ln appareil</numerusform>
            <numerusform>Exporter %Ln appareils</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ServiceBanner</name>
    <message>
        <source>Open settings</source>
        <translation>Ouvrir les réglages</translation>
    </message>
    <message>
        <source>This is the demo: the real service, with simulated devices on loopback.</source>
        <translation>Ceci est la démo&#xa0;: le vrai service, avec des appareils simulés en boucle locale.</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>Quitter la démo</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SettingRow</name>
    <message>
        <source>%1 (by default %2)</source>
        <translation>%1 (par défaut %2)</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Replace the key…</source>
        <translation>Remplacer la clé…</translation>
    </message>
    <message>
        <source>Tokens…</source>
        <translation>Jetons…</translation>
    </message>
    <message>
        <source>Services…</source>
        <translation>Services…</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Comme le bureau</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>This console</source>
        <translation>Cette console</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>From the next start. All but English are model-translated.</source>
        <translation>Au prochain démarrage. Toutes sauf l’anglais sont traduites par un modèle de langage.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Enregistré.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>Search the settings</source>
        <translation>Chercher un réglage</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Section</translation>
    </message>
    <message>
        <source>No setting matches.</source>
        <translation>Aucun réglage ne correspond.</translation>
    </message>
    <message>
        <source>Address and key</source>
        <translation>Adresse et clé</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avancé</translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) are not saved.</source>
        <translation>
            <numerusform>%Ln modification n’est pas enregistrée.</numerusform>
            <numerusform>%Ln modifications ne sont pas enregistrées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change this for %Ln device(s)?</source>
        <translation>
            <numerusform>Modifier ceci pour %Ln appareil ?</numerusform>
            <numerusform>Modifier ceci pour %Ln appareils ?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SharedTime</name>
    <message>
        <source>The rollout %1 begins to activate devices.</source>
        <translation>Le déploiement %1 commence à activer des appareils.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::StatusBar</name>
    <message>
        <source>No service</source>
        <translation>Pas de service</translation>
    </message>
    <message>
        <source>Service running</source>
        <translation>Service en marche</translation>
    </message>
    <message>
        <source>Signed in as %1 (%2)</source>
        <translation>Connecté en tant que %1 (%2)</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>Écoute sur %1</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>N’écoute pas</translation>
    </message>
    <message>
        <source>Packets a second: %1 in, %2 out</source>
        <translation>Paquets par seconde&#xa0;: %1 reçus, %2 émis</translation>
    </message>
    <message>
        <source>Service overloaded: datagrams are being dropped</source>
        <translation>Service surchargé&#xa0;: des datagrammes sont rejetés</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimeChart</name>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Picture (PNG)…</source>
        <translation>Image (PNG)…</translation>
    </message>
    <message>
        <source>Values (CSV)…</source>
        <translation>Valeurs (CSV)…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Follow the present</source>
        <translation>Suivre le présent</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Exporter le graphique</translation>
    </message>
    <message>
        <source>There are no values for this time yet.</source>
        <translation>Il n’y a pas encore de valeurs pour cette période.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimePicker</name>
    <message>
        <source>10 min</source>
        <translation>10 min</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Autre…</translation>
    </message>
    <message>
        <source>Show another period</source>
        <translation>Afficher une autre période</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>2027-03-01 02:00, -90d or now</source>
        <translation>2027-03-01 02:00, -90d ou now</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>A period begins in the past, and lasts from a minute to 400 days.</source>
        <translation>Une période commence dans le passé et dure d&apos;une minute à 400 jours.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Timeline</name>
    <message>
        <source>Rollouts</source>
        <translation>Déploiements</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>À la main</translation>
    </message>
    <message>
        <source>It shares the airtime of PAN %1 with %2.</source>
        <translation>Il partage le temps d&apos;antenne du PAN %1 avec %2.</translation>
    </message>
    <message>
        <source>It shares the airtime of %1 PANs with %2.</source>
        <translation>Il partage le temps d&apos;antenne de %1 PAN avec %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln device(s), from %2</source>
        <translation>
            <numerusform>%1 : %Ln appareil, à partir de %2</numerusform>
            <numerusform>%1 : %Ln appareils, à partir de %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Silence: %1 (%2)</source>
        <translation>Mise en silence : %1 (%2)</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimelinePanel</name>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>Ajouter une note…</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Rien ne s’est encore passé.</translation>
    </message>
    <message>
        <source>A note on this device</source>
        <translation>Une note sur cet appareil</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TlvBrowser</name>
    <message>
        <source>At once</source>
        <translation>Aussitôt</translation>
    </message>
    <message>
        <source>This service</source>
        <translation>Ce service</translation>
    </message>
    <message numerus="yes">
        <source>TLVs of %Ln device(s)</source>
        <translation>
            <numerusform>TLV de %Ln appareil</numerusform>
            <numerusform>TLV de %Ln appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>TLV</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>A name, a number, or a vendor&apos;s such as e5771.127.</source>
        <translation>Un nom, un numéro, ou un TLV de fabricant comme e5771.127.</translation>
    </message>
    <message>
        <source>Answer within</source>
        <translation>Répondre sous</translation>
    </message>
    <message>
        <source>Seconds, at a random moment (a=).</source>
        <translation>Secondes, à un instant aléatoire (a=).</translation>
    </message>
    <message>
        <source>Answer to</source>
        <translation>Répondre à</translation>
    </message>
    <message>
        <source>A CoAP URL (r=).</source>
        <translation>Une URL CoAP (r=).</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Écrire…</translation>
    </message>
    <message numerus="yes">
        <source>Write %1 to %Ln device(s)?</source>
        <translation>
            <numerusform>Écrire %1 sur %Ln appareil&#xa0;?</numerusform>
            <numerusform>Écrire %1 sur %Ln appareils&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Empty fields are left out. A wrong value can cut a device off.</source>
        <translation>Les champs vides sont omis. Une valeur erronée peut couper un appareil.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TrafficPage</name>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>Filter: device:EID path:/r code:4.xx is:schc</source>
        <translation>Filtre&#xa0;: device:EID path:/r code:4.xx is:schc</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>Retour au direct</translation>
    </message>
    <message>
        <source>Decode SCHC…</source>
        <translation>Décoder SCHC…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Save the listed packets</source>
        <translation>Enregistrer les paquets listés</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>Ouvrir une capture</translation>
    </message>
    <message>
        <source>Learn rules…</source>
        <translation>Apprendre…</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>Try it in the workbench</source>
        <translation>Essayer dans l’atelier</translation>
    </message>
    <message>
        <source>Only this peer</source>
        <translation>Seulement ce pair</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>Copier en hexadécimal</translation>
    </message>
    <message>
        <source>What the service sends and receives appears here while this page is open. Or open a capture.</source>
        <translation>Ce que le service envoie et reçoit apparaît ici tant que cette page est ouverte. Ou ouvrez une capture.</translation>
    </message>
    <message>
        <source>The capture has no such UDP packet.</source>
        <translation>La capture n’a pas de tel paquet UDP.</translation>
    </message>
    <message>
        <source>Decode SCHC in this capture</source>
        <translation>Décoder SCHC dans cette capture</translation>
    </message>
    <message>
        <source>Decode</source>
        <translation>Décoder</translation>
    </message>
    <message>
        <source>Gateway&apos;s port</source>
        <translation>Port de la passerelle</translation>
    </message>
    <message>
        <source>The UDP port to which the devices send</source>
        <translation>Le port UDP où les appareils envoient</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Jeu de règles</translation>
    </message>
    <message>
        <source>Import the rules on the Compression page first.</source>
        <translation>Importez d’abord les règles sur la page Compression.</translation>
    </message>
    <message>
        <source>A port is 1 to 65535.</source>
        <translation>Un port va de 1 à 65535.</translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)</source>
        <translation>Captures (*.pcap *.pcapng *.cap *.gz);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>No packet has matched yet. Packets are only kept while this page is open.</source>
        <translation>Aucun paquet ne correspond encore. Les paquets ne sont conservés que tant que cette page est ouverte.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::VersionsCard</name>
    <message>
        <source>Versions in the fleet</source>
        <translation>Versions dans le parc</translation>
    </message>
    <message>
        <source>No device is up yet.</source>
        <translation>Aucun appareil n&apos;est encore en ligne.</translation>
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
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Last asked</source>
        <translation>Dernière demande</translation>
    </message>
    <message>
        <source>No device is asking. One that registers without being in the inventory appears here.</source>
        <translation>Aucun appareil ne demande. Celui qui s’enregistre sans être dans l’inventaire apparaît ici.</translation>
    </message>
    <message>
        <source>Admit all</source>
        <translation>Tout admettre</translation>
    </message>
    <message numerus="yes">
        <source>Admit %Ln device(s)?</source>
        <translation>
            <numerusform>Admettre %Ln appareil&#xa0;?</numerusform>
            <numerusform>Admettre %Ln appareils&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>CSMP does not prove who a device is. Admit only devices that you expect.</source>
        <translation>CSMP ne prouve pas l’identité d’un appareil. N’admettez que ceux que vous attendez.</translation>
    </message>
    <message>
        <source>Admit</source>
        <translation>Admettre</translation>
    </message>
    <message numerus="yes">
        <source>%1 %2 at %3
Asked %Ln time(s), last at %4</source>
        <translation>
            <numerusform>%1 %2 sur %3
A demandé %Ln fois, la dernière à %4</numerusform>
            <numerusform>%1 %2 sur %3
A demandé %Ln fois, la dernière à %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Pending approval</source>
        <translation>En attente d’approbation</translation>
    </message>
    <message>
        <source>Devices pending approval</source>
        <translation>Appareils en attente d’approbation</translation>
    </message>
    <message>
        <source>These are the first %1 of %2.</source>
        <translation>Voici les %1 premiers sur %2.</translation>
    </message>
    <message>
        <source>More devices have asked than the list holds. They appear when they ask again, and an imported inventory admits them all.</source>
        <translation>Plus d’appareils ont demandé que la liste n’en contient. Ils apparaîtront à leur prochaine demande, et un inventaire importé les admet tous.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WallWindow</name>
    <message>
        <source>Leave the wall screen</source>
        <translation>Quitter l&apos;écran mural</translation>
    </message>
    <message>
        <source>Stale: the service has not answered since %1</source>
        <translation>Périmé : le service ne répond plus depuis %1</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaveBars</name>
    <message>
        <source>%1 of %2 updated</source>
        <translation>%1 sur %2 mis à jour</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaveView</name>
    <message>
        <source>The marks of the latest packets</source>
        <translation>Les marques des derniers paquets</translation>
    </message>
    <message>
        <source>No marked packet has been seen since the service started.</source>
        <translation>Aucun paquet marqué n’a été vu depuis le démarrage du service.</translation>
    </message>
    <message numerus="yes">
        <source>The latest %Ln packet(s), oldest first. A number counts those between two edges; a dot is one with event bits.</source>
        <translation>
            <numerusform>%Ln dernier paquet, du plus ancien au plus récent. Un nombre compte ceux entre deux fronts&#xa0;; un point en marque un avec des bits d’événement.</numerusform>
            <numerusform>%Ln derniers paquets, du plus ancien au plus récent. Un nombre compte ceux entre deux fronts&#xa0;; un point en marque un avec des bits d’événement.</numerusform>
        </translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Spin</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Carré</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Combiné</translation>
    </message>
    <message>
        <source>%1, up</source>
        <translation>%1, mont.</translation>
    </message>
    <message>
        <source>%1, down</source>
        <translation>%1, desc.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WeekGrid</name>
    <message>
        <source>The hours of the week</source>
        <translation>Les heures de la semaine</translation>
    </message>
    <message>
        <source>Drag to paint or erase hours. Or press Space, and extend with Shift and the arrow keys.</source>
        <translation>Faites glisser pour peindre ou effacer des heures. Ou appuyez sur Espace, et étendez avec Maj et les flèches.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WizardStep</name>
    <message>
        <source>%1 must be a number.</source>
        <translation>%1 doit être un nombre.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 doit être un nombre entier.</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Workbench</name>
    <message>
        <source>Compress</source>
        <translation>Compresser</translation>
    </message>
    <message>
        <source>Decompress</source>
        <translation>Décompresser</translation>
    </message>
    <message>
        <source>From the device</source>
        <translation>De l’appareil</translation>
    </message>
    <message>
        <source>To the device</source>
        <translation>Vers l’appareil</translation>
    </message>
    <message>
        <source>Paste a packet as hex</source>
        <translation>Collez un paquet en hexadécimal</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Pick from the traffic</source>
        <translation>Choisir dans le trafic</translation>
    </message>
    <message>
        <source>There, choose “Try it in the workbench” in a packet&apos;s menu.</source>
        <translation>Là, choisissez «&#xa0;Essayer dans l’atelier&#xa0;» dans le menu d’un paquet.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Le résultat</translation>
    </message>
    <message>
        <source>%1 bytes travel as %2, by rule %3</source>
        <translation>%1 octets voyagent en %2, par la règle %3</translation>
    </message>
    <message>
        <source>Paste a CoAP message, an OSCORE plaintext or an IPv6 packet to see what is sent of it.</source>
        <translation>Collez un message CoAP, un texte clair OSCORE ou un paquet IPv6 pour voir ce qui en est envoyé.</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::DeviceListModel</name>
    <message>
        <source>Found in</source>
        <translation>Trouvé dans</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::EntryTableModel</name>
    <message>
        <source>A length is a number of bits, var, or tkl for that of the token.</source>
        <translation>Une longueur est un nombre de bits, var, ou tkl pour celle du jeton.</translation>
    </message>
    <message>
        <source>A position is 1 to 255, or 0 for any.</source>
        <translation>Une position va de 1 à 255, ou 0 pour n’importe laquelle.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Choisissez parmi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Pos.</source>
        <translation>Pos.</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Target value</source>
        <translation>Valeur cible</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::PacketListModel</name>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Chemin</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenu</translation>
    </message>
</context>
</TS>
